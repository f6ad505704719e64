import { onDisk } from "../files/raw-names";
import { withSlashes } from "../platform";
import { paint } from "./colors";
import { lineChanges, type LineChange } from "./line-changes";

const CONTEXT_LINES = 3;

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function groupIntoHunks(changes: LineChange[]): LineChange[][] {
  const hunks: LineChange[][] = [];
  changes.forEach((change, index) => {
    const isNear = index > 0 && change.oldStart - changes[index - 1]!.oldEnd <= 2 * CONTEXT_LINES;
    if (isNear) hunks.at(-1)!.push(change);
    else hunks.push([change]);
  });
  return hunks;
}

/** An empty range names the line before it. */
function hunkRange(start: number, end: number): string {
  return `${end > start ? start + 1 : start},${end - start}`;
}

/** A file's name as git and `patch` read it back. */
function labelOf(name: string): string {
  const escaped = name.replace(/["\\\p{Cc}\udc80-\udcff]/gu, (it) =>
    Array.from(Buffer.from(onDisk(it)), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  if (escaped !== name || /^ | $/.test(name)) return `"${escaped}"`;
  // A tab tells `patch` where a name with spaces ends.
  return name.includes(" ") ? `${name}\t` : name;
}

/** The difference between two texts, in the form that `patch -p0` applies. */
export function unifiedDiff(name: string, before: string, after: string, isColored: boolean): string {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const label = labelOf(withSlashes(name));
  let diff = `${paint(isColored, "bold", `--- ${label}`)}\n${paint(isColored, "bold", `+++ ${label}`)}\n`;
  const add = (sign: " " | "-" | "+", lines: string[], start: number, end: number): void => {
    for (const line of lines.slice(start, end)) {
      const isEnded = line.endsWith("\n");
      diff += paint(
        isColored && sign !== " ",
        sign === "-" ? "red" : "green",
        sign + (isEnded ? line.slice(0, -1) : line),
      );
      diff += isEnded ? "\n" : "\n\\ No newline at end of file\n";
    }
  };

  for (const hunk of groupIntoHunks(lineChanges(oldLines, newLines))) {
    const [first, last] = [hunk[0]!, hunk.at(-1)!];
    const above = Math.min(CONTEXT_LINES, first.oldStart);
    const below = Math.min(CONTEXT_LINES, oldLines.length - last.oldEnd);
    const oldRange = hunkRange(first.oldStart - above, last.oldEnd + below);
    const newRange = hunkRange(first.newStart - above, last.newEnd + below);
    diff += `${paint(isColored, "cyan", `@@ -${oldRange} +${newRange} @@`)}\n`;
    let shown = first.oldStart - above;
    for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
      add(" ", oldLines, shown, oldStart);
      add("-", oldLines, oldStart, oldEnd);
      add("+", newLines, newStart, newEnd);
      shown = oldEnd;
    }
    add(" ", oldLines, shown, shown + below);
  }
  return diff;
}

/** How many lines the diff of two texts adds and removes. */
export function countChangedLines(before: string, after: string): { added: number; removed: number } {
  const counts = { added: 0, removed: 0 };
  for (const { oldStart, oldEnd, newStart, newEnd } of lineChanges(linesOf(before), linesOf(after))) {
    counts.added += newEnd - newStart;
    counts.removed += oldEnd - oldStart;
  }
  return counts;
}
