import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** What the scripts and git hooks around the tests set, and a user's shell does not have. */
const INHERITED = /^(?:npm_(?!config_(?:registry|cache|userconfig)$)|NODE_PATH$|MDFIX_|GIT_)/;
const userEnvironment = Object.fromEntries(Object.entries(process.env).filter(([key]) => !INHERITED.test(key)));

/** A folder outside the checkout, in which commands run as they would for a user. */
export class UserProject {
  constructor(readonly folder: string) {}

  static create(folder) {
    mkdirSync(folder, { recursive: true });
    const project = new UserProject(folder);
    project.write("package.json", '{ "private": true }\n');
    return project;
  }

  path = (...names) => join(this.folder, ...names);
  read = (name) => readFileSync(this.path(name), "utf8");

  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  attempt(command, args, input = "") {
    return spawnSync(command, args, { cwd: this.folder, env: userEnvironment, input, encoding: "utf8" });
  }

  /** Returns the standard output of a command that must succeed. */
  run(command, args, input = "") {
    const { status, stdout, stderr, error } = this.attempt(command, args, input);
    if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")} exited ${status}\n${stdout}${stderr}`);
    return stdout;
  }

  install(...packages) {
    this.run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages]);
  }
}
