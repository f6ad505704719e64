// Each of these installs the whole toolchain, so only `.ci/run` runs them. They take HEAD.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { expectWorkingCommand } from "../installed-command";
import { expectWorkingOnSite } from "../installed-on-site";
import { read, ROOT, VERSION } from "../repository";
import { UserProject } from "../user-project";

const scratch = new UserProject(mkdtempSync(join(tmpdir(), "mdfix-from-source-")));
afterAll(() => rmSync(scratch.folder, { recursive: true }));
scratch.run("git", ["clone", "--quiet", ROOT, "clone"]);
const clone = new UserProject(scratch.path("clone"));

function expectInstalled(project, mdfix = project.path("node_modules/.bin/mdfix")) {
  expect(project.run(mdfix, ["--version"])).toBe(`mdfix ${VERSION}\n`);
  expectWorkingCommand(project, mdfix);
  expectWorkingOnSite(mdfix, `${project.folder}-site`);
}

test("the command installs from `npm pack` in a fresh clone", () => {
  const project = UserProject.create(scratch.path("packed"));
  clone.run("npm", ["pack", "--pack-destination", project.folder]);
  project.install(project.path(readdirSync(project.folder).find((file) => file.endsWith(".tgz"))));
  expectInstalled(project);
});

test("the command installs from git", () => {
  const project = UserProject.create(scratch.path("git"));
  project.install(`git+${pathToFileURL(clone.folder)}`);
  expectInstalled(project);
});

test("the README's global install works in a fresh clone, and outlives that clone", () => {
  const [, command] = /`npm (install --global [^`]+)`/.exec(read("README.md"));
  scratch.run("git", ["clone", "--quiet", ROOT, "global-clone"]);
  const source = new UserProject(scratch.path("global-clone"));
  source.run("npm", [...command.split(/\s+/), "--prefix", scratch.path("prefix")]);
  rmSync(source.folder, { recursive: true });
  expectInstalled(UserProject.create(scratch.path("global")), scratch.path("prefix/bin/mdfix"));
});
