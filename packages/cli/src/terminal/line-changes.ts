import { lastAtOrBefore } from "@mdfix/core/internal";
import { diffArrays } from "diff";

/** Old lines `[oldStart, oldEnd)` become new lines `[newStart, newEnd)`. Indexes are 0-based. */
export interface LineChange {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

type Anchor = [oldIndex: number, newIndex: number];

interface Chain {
  last: Anchor;
  rest: Chain | undefined;
}

/** Myers' search is quadratic in the number of edits. A stretch that needs more is shown as replaced whole. */
const MAX_EDITS = 200;

/** The index of each line, or -1 for one that occurs twice. */
function indexUniqueLines(lines: string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  lines.forEach((line, index) => indexes.set(line, indexes.has(line) ? -1 : index));
  return indexes;
}

/** The most pairs of equal lines, in order on both sides, that occur once on each. */
function anchorsOf(oldLines: string[], newLines: string[]): Anchor[] {
  const inNew = indexUniqueLines(newLines);
  // Patience sorting: for each length, the chain that ends earliest in the new lines.
  const chains: Chain[] = [];
  const ends: number[] = [];
  for (const [line, oldIndex] of indexUniqueLines(oldLines)) {
    const newIndex = inNew.get(line) ?? -1;
    if (oldIndex < 0 || newIndex < 0) continue;
    const length = lastAtOrBefore(ends, newIndex) + 1;
    chains[length] = { last: [oldIndex, newIndex], rest: chains[length - 1] };
    ends[length] = newIndex;
  }
  const anchors: Anchor[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) anchors.push(chain.last);
  return anchors.reverse();
}

function addChangesWithin(gap: LineChange, oldLines: string[], newLines: string[], changes: LineChange[]): void {
  let { oldStart, newStart } = gap;
  while (oldStart < gap.oldEnd && newStart < gap.newEnd && oldLines[oldStart] === newLines[newStart]) {
    oldStart++;
    newStart++;
  }
  if (oldStart === gap.oldEnd && newStart === gap.newEnd) return;

  const sides = [oldLines.slice(oldStart, gap.oldEnd), newLines.slice(newStart, gap.newEnd)] as const;
  const parts = diffArrays(...sides, { maxEditLength: MAX_EDITS });
  if (!parts) return void changes.push({ ...gap, oldStart, newStart });
  for (const { added, removed, count } of parts) {
    const oldEnd = oldStart + (added ? 0 : count);
    const newEnd = newStart + (removed ? 0 : count);
    if (added || removed) changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd, newEnd];
  }
}

/** The changes between two lists of lines, in order. Splitting at anchors keeps a rewrapped book from taking minutes. */
export function lineChanges(oldLines: string[], newLines: string[]): LineChange[] {
  const changes: LineChange[] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...anchorsOf(oldLines, newLines), [oldLines.length, newLines.length] as const]) {
    addChangesWithin({ oldStart, oldEnd, newStart, newEnd }, oldLines, newLines, changes);
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return changes;
}
