import { outsideCode } from "../parse/keeps";
import type { SourceRange } from "../text/sorted";
import type { Document } from "../tree/blocks";

const CONFLICT_MARKER = /(?:<{7}|={7}|>{7})(?<=^\ufeff?.{7})(?: .*)?$/gm;

/** The first whole set of merge-conflict markers that is no example in fenced code, from its first line to its last. */
export function conflictIn(document: Document): SourceRange | undefined {
  if (!document.source.includes("<<<<<<<")) return undefined;
  const markers: SourceRange[] = [...document.source.matchAll(CONFLICT_MARKER)].map(({ index, 0: text }) => [
    index,
    index + text.length,
  ]);
  const real = new Set(outsideCode(markers, document));
  let set: SourceRange[] = [];
  for (const marker of markers) {
    const place = "<=>".indexOf(document.source[marker[0]]!);
    if (place === 0) set = [];
    if (place === set.length) set.push(marker);
    if (set.length === 3 && set.some((each) => real.has(each))) return [set[0]![0], marker[1]];
  }
  return undefined;
}
