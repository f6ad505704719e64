import { execFileSync, spawnSync } from "node:child_process";
import { Project } from "./project";

/** Tests that need git skip without it. */
export const HAS_GIT = spawnSync("git", ["--version"]).status === 0;

/** A project whose first files are committed. */
export class GitProject extends Project {
  constructor(files) {
    super(files);
    this.git("init", "--initial-branch=main");
    this.commit();
  }

  git(...args: string[]): string {
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
    return execFileSync("git", [...identity, ...args], { cwd: this.root, env, encoding: "utf8", stdio: "pipe" }).trim();
  }

  commit(files = {}): string {
    this.write(files);
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message=Change");
    return this.git("rev-parse", "HEAD");
  }
}
