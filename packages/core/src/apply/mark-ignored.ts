import type { CompiledSyntax } from "../parse/compile";
import { Ranges, type SourceRange } from "../text/sorted";
import { type Document, isContainer } from "../tree/blocks";
import { forEachBlock } from "../tree/query";
import { generatedRegions, regionsBetween } from "./generated-regions";
import { ignoredRanges } from "./ignore-comments";
import type { ApplyOptions } from "./transform";

/** The top-level blocks that hold nesting past the limit. */
export function tooDeepRanges({ tooDeep, children }: Document): [start: number, end: number][] {
  if (tooDeep.length === 0) return [];
  const places = Ranges.of(tooDeep.map((offset) => [offset, offset + 1]));
  return children.filter(({ start, end }) => places.overlaps(start, end)).map(({ start, end }) => [start, end]);
}

/** The source ranges that stay as written. */
export function rangesToKeep(document: Document, keepBetween: ApplyOptions["keepBetween"] = []): SourceRange[] {
  return [
    ignoredRanges(document, "format"),
    document.verbatimRanges,
    tooDeepRanges(document),
    generatedRegions(document),
    regionsBetween(keepBetween, document),
    (document.syntax as CompiledSyntax).keeps.flatMap((keep) => keep(document)),
  ].flat();
}

/** Flags the blocks that transforms must not touch. */
export function markIgnored(document: Document, { range, keepBetween }: ApplyOptions): void {
  const all = rangesToKeep(document, keepBetween);
  if (all.length === 0 && !range) return;
  const ranges = Ranges.of(all);
  const first = (range?.startLine ?? 1) - 1;
  const last = (range?.endLine ?? Infinity) - 1;
  forEachBlock(document, (block) => {
    if (block.kind === "document") return;
    // A container's own part is its markers, which can only change all together.
    block.isIgnored = isContainer(block)
      ? ranges.has(block.start) || block.firstLine < first || block.lastLine > last
      : ranges.overlaps(block.start, block.end) || block.lastLine < first || block.firstLine > last;
  });
}
