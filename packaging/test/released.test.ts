// Each folder of `../released` holds a program, a settings file and a page of one release, with what that release made of them.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { read, ROOT } from "../repository";
import { UserProject } from "../user-project";

describe.each(readdirSync(join(ROOT, "packaging/released")))("what was written for %s", (release) => {
  const project = new UserProject(join(inject("everything"), release));
  cpSync(join(ROOT, "packaging/released", release), project.folder, { recursive: true });
  const recorded = (name) => read("packaging/released", release, name);

  test("the program type-checks, and prints the same", () => {
    const flags = ["--ignoreConfig", "--strict", "--module", "node16", "--target", "es2022", "--skipLibCheck"];
    project.run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "program.mts"]);
    expect(project.run(process.execPath, ["program.mjs"])).toBe(recorded("printed.txt"));
  });

  test("the settings load without a warning, and format the same", () => {
    const command = join(inject("everything"), "node_modules/@mdfix/cli/dist/bin/mdfix.cjs");
    const args = [command, "format", "--config", "settings.toml", "--no-external", "--stdin-filename", "page.md"];
    expect(project.attempt(process.execPath, args, recorded("page.txt"))).toMatchObject({
      status: 0,
      stderr: "",
      stdout: recorded("formatted.txt"),
    });
  });
});
