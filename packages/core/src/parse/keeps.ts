import { Ranges, type SourceRange } from "../text/sorted";
import type { Block, Document } from "../tree/blocks";
import { forEachBlock } from "../tree/query";
import type { KeepRule } from "./dialect";

/** The ranges less those that start in code or front matter, where any text may stand as an example. */
export function outsideCode(ranges: SourceRange[], document: Document): SourceRange[] {
  if (ranges.length === 0) return ranges;
  const code = new Ranges();
  forEachBlock(document, ({ kind, start, end }) => {
    if (kind === "fencedCode" || kind === "frontMatter") code.add(start, end);
  });
  return ranges.filter(([start]) => !code.has(start));
}

/** A rule that keeps the blocks which a pattern's matches touch. The patterns need the `g` flag. */
export function matchesOf(...patterns: RegExp[]): KeepRule {
  return (document) => {
    const matches = patterns.flatMap((pattern) => [...document.source.matchAll(pattern)]);
    return outsideCode(
      matches.map(({ index, 0: text }) => [Math.max(index, document.lineStarts[0]!), index + text.length]),
      document,
    );
  };
}

/** The ranges of the blocks that pass the test. */
export function rangesOf(document: Document, test: (block: Block) => boolean): SourceRange[] {
  const ranges: SourceRange[] = [];
  forEachBlock(document, (block) => {
    if (test(block)) ranges.push([block.start, block.end]);
  });
  return ranges;
}

/** The ranges from each block that passes the test to the end of the document. */
export function rangesFrom(document: Document, test: (block: Block) => boolean): SourceRange[] {
  return rangesOf(document, test).map(([start]) => [start, document.end]);
}
