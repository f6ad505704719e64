import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { GitProject, HAS_GIT } from "./git-project";
import { MESSY, Project, TIDY } from "./project";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const actionText = readFileSync(`${ROOT}/action.yml`, "utf8");
const action = parse(actionText);
const has = (program) => spawnSync(program, ["--version"]).status === 0;

/** Runs the step as the runner would: expressions are filled in in its environment alone. */
function runAction(project, inputs = {}, pull = {}, cwd = ".") {
  const [step] = action.runs.steps;
  const valueOf = (expression) => {
    const [, input, side] = /^\$\{\{ (?:inputs\.([\w-]+)|github\.event\.pull_request\.(\w+)\.sha) \}\}$/.exec(
      expression,
    );
    return input ? (inputs[input] ?? action.inputs[input].default) : (pull[side] ?? "");
  };
  const env = Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, valueOf(value)]));
  const result = project.run([step.run], { launcher: ["bash", "-ec"], env: { ...env, GITHUB_ACTION_PATH: ROOT }, cwd });
  return {
    ...result,
    places: Array.from(result.stdout.matchAll(/^::\w+ file=(.*?),line=(\d+)/gm), ([, file, line]) => `${file}:${line}`),
  };
}

describe.skipIf(!HAS_GIT || !has("bash"))("the GitHub Action", () => {
  test("annotates both the format and the findings", () => {
    const project = new Project({ "a.md": `# A\n\n${MESSY}`, "b.md": "[a](#x)\n" });
    const { status, stdout, places } = runAction(project);
    expect([status, places]).toEqual([1, ["a.md:3", "b.md:1"]]);
    expect(stdout).toContain("endLine=3,title=format::mdfix format would write:%0A- a\n");
    expect(runAction(project, { format: "false" }).places).toEqual(["b.md:1"]);
    expect(runAction(project, { lint: "false", paths: "b.md" }).status).toBe(0);
  });

  test("takes each line of paths as a name", () => {
    const names = ["a b.md", "$(echo c).md", "--fix.md"];
    const project = new Project({ "other.md": MESSY, ...Object.fromEntries(names.map((name) => [name, MESSY])) });
    expect(runAction(project, { paths: `${names.join("\n")}\n\n` }).places).toEqual(names.map((name) => `${name}:1`));
  });

  test("refuses a switch that is neither true nor false", () => {
    expect(runAction(new Project(), { lint: "yes" })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("lint must"),
    });
  });

  test("prefers the project's own mdfix", () => {
    const project = new Project({ "node_modules/.bin/mdfix": '#!/bin/sh\necho "own $1"' });
    chmodSync(project.path("node_modules/.bin/mdfix"), 0o755);
    expect(runAction(project).stdout).toBe("own format\nown lint\n");
  });

  test.each([
    ["a shallow clone of the merge", ["--depth=1", "--branch=merge"]],
    ["a full clone of the head", ["--branch=pull"]],
  ])("looks only at a pull request's changes in %s", (_, cloneFlags) => {
    const project = new GitProject({ "a.md": MESSY, "b.md": MESSY });
    project.git("switch", "--create", "pull");
    const head = project.commit({ "a.md": `${MESSY}\n_new_\n` });
    project.git("switch", "main");
    const base = project.commit({ "b.md": TIDY, "c.md": MESSY });
    project.git("switch", "--create", "merge");
    project.git("merge", "--no-edit", "pull");
    project.git("clone", ...cloneFlags, `file://${project.root}`, "clone");
    expect(runAction(project, { "only-changes": "true" }, { base, head }, "clone").places).toEqual(["a.md:3"]);
    expect(runAction(project, { "only-changes": "true" }, {}, "clone").places).toContain("a.md:1");
  });

  test.skipIf(!has("shellcheck"))("passes ShellCheck", () => {
    expect(spawnSync("shellcheck", [`${ROOT}/action/run.sh`], { encoding: "utf8" })).toMatchObject({
      status: 0,
      stdout: "",
    });
  });

  // actionlint reads an action only through a workflow that uses it.
  test.skipIf(!has("actionlint"))("passes actionlint, with the manual's workflow", () => {
    const [, workflow] = /```yaml\n(name: Markdown\n.*?)```/s.exec(
      readFileSync(`${ROOT}/docs/integrations.md`, "utf8"),
    );
    const local = workflow.replace("OWNER/mdfix@COMMIT", "./mdfix");
    const project = new GitProject({ "mdfix/action.yml": actionText, ".github/workflows/a.yml": local });
    expect(project.run([], { launcher: ["actionlint"] })).toMatchObject({ status: 0, stdout: "" });
    project.write({ ".github/workflows/a.yml": local.replace("only-changes", "only-chances") });
    expect(project.run([], { launcher: ["actionlint"] }).stdout).toContain('"only-chances" is not defined');
  });
});
