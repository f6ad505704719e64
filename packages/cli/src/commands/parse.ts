import { parse } from "@mdfix/core";
import { statSync, writeFileSync } from "node:fs";
import { withGlobalFlags } from "../arguments/global-flags";
import { FILE_FLAGS, SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { describeError, InputError } from "../errors";
import { listTree, treeOf, type TreeNode } from "../inspect/tree";
import { runTask } from "../run/run-task";
import type { FileTask } from "../run/task";
import { defineCommand } from "./command";

/** Parses one document. */
export function createTask(): FileTask<TreeNode> {
  return ({ text, settings }) => ({ data: treeOf(parse(text, settings.options)) });
}

function isSameFile(path: string, other: string): boolean {
  const [a, b] = [path, other].map((name) => statSync(name, { throwIfNoEntry: false, bigint: true }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

function save(path: string, json: string, input: string | undefined): void {
  try {
    if (input !== undefined && isSameFile(path, input)) throw new InputError("that is the document itself");
    writeFileSync(path, json);
  } catch (error) {
    throw new InputError(`--json ${path}: ${describeError(error)}`);
  }
}

/** `mdfix parse`. */
export const command = defineCommand({
  usage: "parse [FLAGS] [FILE]",
  about: "Prints the tree that mdfix reads from a file, or from standard input. Its shape\nmay change in any release.",
  flags: withGlobalFlags({
    to: { value: "FORM", help: "cst, an indented listing (the default), or json" },
    json: { value: "PATH", help: "Also save the tree to this file, as JSON" },
    ...SETTINGS_FLAGS,
    "stdin-filename": FILE_FLAGS["stdin-filename"],
  }),
  async run({ flags, operands, reporter }) {
    const { to = "cst", json } = flags;
    if (to === "pandoc-ast" || to === "pandoc-json") {
      const writer = to === "pandoc-ast" ? "native" : "json";
      throw new InputError(`mdfix does not build Pandoc's tree; for --to ${to}, run pandoc -t ${writer}`);
    }
    if (to !== "cst" && to !== "json") throw new InputError(`--to must be one of cst, json, not "${to}"`);
    await runTask({
      command: "parse",
      createTask,
      options: undefined,
      settings: settingsRequest(flags),
      usesCache: false,
      anyExtension: true,
      needsOneFile: "parse",
      runsTools: () => false,
      onData(_, tree: TreeNode) {
        const asJson = (): string => `${JSON.stringify(tree)}\n`;
        if (json !== undefined) save(json, asJson(), operands[0]);
        reporter.result(to === "json" ? asJson() : listTree(tree));
      },
      flags,
      operands,
      reporter,
    });
    return 0;
  },
});
