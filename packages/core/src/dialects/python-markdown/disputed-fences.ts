import type { BlockParser } from "../../parse/block-parser";

type Range = [start: number, end: number];

const LINE = /^\ufeff?([ \t>]*)(?=[^\s>])(`{3,}|~{3,})?(.*)/gm;
const LANGUAGE_ONLY = /^(?:\.?[\w#.+-]+)?\s*(?:\{.*\})?$/;

/** Whether the info string has options such as `title="a"` outside of braces. */
export function hasBareOptions(info: string): boolean {
  return !LANGUAGE_ONLY.test(info);
}

function pairFences(source: string, opens: (info: string) => boolean): Range[] {
  const ranges: Range[] = [];
  let opening: RegExpExecArray | undefined;
  for (const line of source.matchAll(LINE)) {
    const [text, prefix, fence] = line;
    const info = line[3]!.trim();
    // A line that is indented less than the open fence shows that it was none.
    if (opening && prefix!.length < opening[1]!.length) opening = undefined;
    if (!opening) {
      if (fence && opens(info)) opening = line;
    } else if (prefix === opening[1] && fence === opening[2] && info === "") {
      ranges.push([opening.index, line.index + text.length]);
      opening = undefined;
    }
  }
  return ranges;
}

/**
 * Only a site with SuperFences and Pygments reads a fence with bare options. For any other it is text, and its
 * closing fence opens a block. Where the site is not known, all that the two read differently stays as written.
 */
export function keepDisputedFences({ source, document }: BlockParser): void {
  const withOptions = pairFences(source, () => true);
  const without = pairFences(source, (info) => !hasBareOptions(info));
  for (const [ranges, others] of [
    [withOptions, without],
    [without, withOptions],
  ] as const) {
    const shared = new Set(others.map(String));
    for (const range of ranges) if (!shared.has(String(range))) document.verbatimRanges.push(range);
  }
}
