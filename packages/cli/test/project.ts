import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** The built command. */
export const BIN = fileURLToPath(new URL("../dist/bin/mdfix.cjs", import.meta.url));

/** An environment in which the repository's own Prettier and ESLint are found too. */
export const WITH_TOOLS = {
  PATH: fileURLToPath(new URL("../../../node_modules/.bin", import.meta.url)) + delimiter + process.env.PATH,
};

/** Whether a program can be started with `WITH_TOOLS`. */
export function isInstalled(command: string): boolean {
  return WITH_TOOLS.PATH.split(delimiter).some((folder) => existsSync(join(folder, command)));
}

/** A document that needs formatting, and what it becomes. */
export const MESSY = "*   a\n";
export const TIDY = "- a\n";

/** Prose whose wrapping shows the line width. */
export const PROSE = "one two three four five six\n";
export const PROSE_AT_20 = "one two three four\nfive six\n";

type Files = Record<string, string | Buffer>;

interface RunOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
  /** From the project's root. */
  cwd?: string;
  /** The program and arguments that start mdfix. */
  launcher?: string[];
  uid?: number;
}

/** A scratch folder to run the command in. It is deleted when the test ends. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "mdfix-test-")));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), contents);
    }
  }

  /** Writes a Node script that can be started as a program. */
  writeProgram(name: string, script: string): void {
    this.write({ [name]: `#!${process.execPath}\nconst fs = require("fs");\n${script}\n` });
    chmodSync(this.path(name), 0o755);
  }

  bytes(name: string): Buffer {
    return readFileSync(this.path(name));
  }

  read(name: string): string {
    return this.bytes(name).toString();
  }

  list(folder = "."): string[] {
    return readdirSync(this.path(folder)).sort();
  }

  /** Runs mdfix to its end. A string is split at spaces. */
  run(
    args: string | string[],
    { input = "", env, cwd = ".", launcher = [process.execPath, BIN], uid }: RunOptions = {},
  ) {
    const [program, ...rest] = [...launcher, ...(typeof args === "string" ? args.split(" ") : args)];
    const options = { input, uid, cwd: this.path(cwd), env: this.environment(env), maxBuffer: Infinity };
    const { status, signal, stdout, stderr } = spawnSync(program!, rest, options);
    return { status, signal, stdout: stdout.toString(), stderr: stderr.toString(), stdoutBytes: stdout };
  }

  start(args: string, env?: Record<string, string>): ChildProcessWithoutNullStreams {
    return spawn(process.execPath, [BIN, ...args.split(" ")], { cwd: this.root, env: this.environment(env) });
  }

  /** The files that `format --check` prints a diff for, in its order. */
  checked(args: string, options?: RunOptions): string[] {
    const { stdout } = this.run(`format --check ${args}`, options);
    return Array.from(stdout.matchAll(/^\+\+\+ (.*)$/gm), (match) => match[1]!);
  }

  private environment(more?: Record<string, string>): NodeJS.ProcessEnv {
    return { PATH: process.env.PATH, HOME: process.env.HOME, XDG_CONFIG_HOME: this.path(".xdg"), ...more };
  }
}

/** Messy documents under these names. */
export function messyFiles(names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, MESSY]));
}

/** Settings that send `language` through a Node script. */
export function scriptFormatter(language: string, script: string, more = ""): string {
  const command = `cmd = ${JSON.stringify(process.execPath)}\nargs = ${JSON.stringify(["-e", script])}`;
  return `[formatters]\n${language} = "script"\n[formatters.script]\n${command}\n${more}`;
}

/** A fenced code block. */
export function fenced(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\`\n`;
}
