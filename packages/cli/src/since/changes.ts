import { apply, parse, type Block, type Document, type ParseOptions } from "@mdfix/core";
import { forEachBlock, Ranges } from "@mdfix/core/internal";
import type { Restraint } from "../pipeline/format";
import { lineChanges } from "../terminal/line-changes";

const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

/** The places in `after` of what was added or replaced. */
function changedIndexes(before: string[], after: string[]): Ranges {
  return Ranges.of(lineChanges(before, after).map(({ newStart, newEnd }) => [newStart, newEnd]));
}

function blockTexts({ source, children }: Document): string[] {
  const lines = splitLines(source);
  return children.map(({ firstLine, lastLine }) => lines.slice(firstLine, lastLine + 1).join("\n"));
}

function unchangedBlocks(document: Document, formerBlocks: string[]): Block[] {
  const changed = changedIndexes(formerBlocks, blockTexts(document));
  return document.children.filter((_, index) => !changed.has(index));
}

/** Layout cuts a text into other blocks than a repair does, so the former text is read by a pass of the same kind. */
function blockTextsInPass(
  text: string,
  isRepair: boolean,
  { flavor, extensions, pandocCompat }: ParseOptions,
): string[] {
  const options = { flavor, extensions, pandocCompat };
  let seen: Document | undefined;
  apply(text, [{ isRepair, visitors: ({ document }) => ({ finish: () => (seen = document) }) }], options);
  // No pass runs on a text with a merge conflict.
  return blockTexts(seen ?? parse(text, options));
}

/** Makes a transform pass over each top-level block that a former text of the document has too. */
export function sparingUnchanged(formerText: string, options: ParseOptions): Restraint {
  const formerBlocks = new Map<boolean, string[]>();
  const marked = new WeakSet<Document>();
  return (transform) => ({
    ...transform,
    visitors(context) {
      const { document } = context;
      // Each pass compares anew, since the one before may have moved or split blocks.
      if (!marked.has(document)) {
        marked.add(document);
        const { isRepair = false } = transform;
        if (!formerBlocks.has(isRepair)) formerBlocks.set(isRepair, blockTextsInPass(formerText, isRepair, options));
        for (const block of unchangedBlocks(document, formerBlocks.get(isRepair)!))
          forEachBlock(block, (inner) => (inner.isIgnored = true));
      }
      // A transform that would take an ignored block if it lies in the range must find none there.
      return transform.visitors({ ...context, range: { startLine: 0, endLine: 0 } });
    },
  });
}

/** Gives each line of `result` that `text` has too the ending that it has there. */
export function withFormerEndings(text: string, result: string): string {
  const endings = text.match(/\r\n?|\n/g) ?? [];
  if (endings.every((ending) => ending === endings[0])) return result;
  const newLines = splitLines(result);
  const newEndings: string[] = result.match(/\r\n?|\n/g) ?? [];
  const end = { oldStart: endings.length, oldEnd: 0, newStart: newEndings.length, newEnd: 0 };
  let [oldLine, newLine] = [0, 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of [...lineChanges(splitLines(text), newLines), end]) {
    while (oldLine < Math.min(oldStart, endings.length) && newLine < Math.min(newStart, newEndings.length))
      newEndings[newLine++] = endings[oldLine++]!;
    [oldLine, newLine] = [oldEnd, newEnd];
  }
  return newLines.map((line, index) => line + (newEndings[index] ?? "")).join("");
}

/** The findings that touch a line which the former text lacks. */
export function onChangedLines<Finding extends { line: number; endLine: number; endColumn: number }>(
  findings: Finding[],
  formerText: string,
  text: string,
): Finding[] {
  if (findings.length === 0) return findings;
  const changed = changedIndexes(splitLines(formerText), splitLines(text));
  // A span that ends with a line break does not reach into the next line.
  return findings.filter(({ line, endLine, endColumn }) =>
    changed.overlaps(line - 1, Math.max(line, endColumn === 1 ? endLine - 1 : endLine)),
  );
}
