// Has a linter check the blocks of one language, as one program where they are one.
import type { Document } from "@mdfix/core";
import type { FencedCode } from "@mdfix/core/internal";
import { JoinedCode } from "./joined-code";
import type { Linter, ToolFinding } from "./linters/linter";
import { countNames, nameAt } from "./outside-code";
import type { LinterResult } from "./run-linter";

/** Blocks that the linter saw together, and what it found in them. */
export interface Part {
  code: JoinedCode;
  findings: ToolFinding[];
}

/** What is needed to check one language of a document. */
interface Checking {
  document: Document;
  linter: Linter;
  run: (code: JoinedCode) => Promise<LinterResult>;
  /** All code of the language, also what the linter is not shown. */
  wholeProgram: () => string[];
}

/** A parser stops at the first clash, so each costs a run. After this many in a row, each block goes by itself. */
const MAX_SPLITS = 3;

function join({ document, linter }: Checking, blocks: readonly FencedCode[]): JoinedCode {
  const plain = new JoinedCode(document, blocks);
  const preamble = linter.preamble?.(plain.text);
  return preamble ? new JoinedCode(document, blocks, preamble) : plain;
}

/** A block that declares a name again is an alternative to what came before, and starts a program of its own. */
async function checkInParts(
  checking: Checking,
  blocks: FencedCode[],
  splits: number,
): Promise<(Part | { failure: string })[]> {
  const code = join(checking, blocks);
  const result = await checking.run(code);
  if ("failure" in result) return [result];
  const starts = new Set(result.findings.map(({ claim, start }) => claim === "redeclared" && code.blockAt(start)));
  if (!blocks.slice(1).some((block) => starts.has(block))) return [{ code, findings: result.findings }];

  const groups: FencedCode[][] = [];
  for (const block of blocks) {
    if (groups.length === 0 || starts.has(block) || splits >= MAX_SPLITS) groups.push([]);
    groups.at(-1)!.push(block);
  }
  return (await Promise.all(groups.map((group) => checkInParts(checking, group, splits + 1)))).flat();
}

/** The findings that hold for the whole program, with the fixes that do not depend on the rest of it. */
export async function lintProgram(
  checking: Checking,
  blocks: FencedCode[],
): Promise<{ parts: Part[]; failure: string | undefined }> {
  const results = await checkInParts(checking, blocks, 0);
  let everywhere: Map<string, number> | undefined;
  const parts = results.flatMap((result) => {
    if ("failure" in result) return [];
    const { code } = result;
    let seen: Map<string, number> | undefined;
    const standsElsewhere = (name: string): boolean => {
      everywhere ??= countNames(checking.wholeProgram());
      seen ??= countNames([code.text]);
      return (everywhere.get(name) ?? 0) > (seen.get(name) ?? 0);
    };
    const findings = result.findings.flatMap((finding): ToolFinding | [] => {
      const { claim, start } = finding;
      if (!claim) return finding;
      const isAboutUse = claim === "unused" || claim === "undefined";
      return isAboutUse && standsElsewhere(nameAt(code.text, start)) ? [] : { ...finding, edits: undefined };
    });
    return { code, findings };
  });
  return { parts, failure: results.find((result) => "failure" in result)?.failure };
}
