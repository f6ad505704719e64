import { type Document, isContainer, type Leaf } from "../tree/blocks";
import { contentsOf, forEachBlock } from "../tree/query";

const COMMENT =
  /(?:<!--|\{\/\*)\s*(?:(?:mdfix|panache)-ignore(?:-(format|lint))?-(start|end)(?:[\s,]+\w[\w./@-]*)*|prettier-ignore(?:-(start|end))?)\s*(?:-->|\*\/\})/g;

/** The source ranges of a leaf in which a comment is a comment, and not code or text. */
export function commentPlaces(leaf: Leaf): [start: number, end: number][] {
  if (leaf.kind === "html" || (leaf.kind === "marker" && ["comment", "html", "jsx"].includes(leaf.role)))
    return [[leaf.start, leaf.end]];
  return contentsOf(leaf).flatMap((content) =>
    content.inlines
      .filter(({ kind }) => kind === "html" || kind === "jsx")
      .map(({ start, end }): [number, number] => [content.sourceOffset(start), content.sourceOffset(end)]),
  );
}

/** The source ranges that ignore comments take out of formatting or linting. An unclosed one runs to the end. */
export function ignoredRanges(document: Document, purpose: "format" | "lint"): [start: number, end: number][] {
  const { source } = document;
  const ranges: [number, number][] = [];
  if (!source.includes("-ignore")) return ranges;
  const open: Record<string, number[]> = { all: [], [purpose]: [] };
  forEachBlock(document, (leaf) => {
    if (isContainer(leaf) || !source.slice(leaf.start, leaf.end).includes("-ignore")) return;
    for (const [from, to] of commentPlaces(leaf)) {
      for (const match of source.slice(from, to).matchAll(COMMENT)) {
        const [comment, scope = "all", ownAction, action = ownAction] = match;
        const starts = open[ownAction ? scope : "format"];
        if (!starts) continue;
        const start = from + match.index;
        const end = start + comment.length;
        // Alone, Prettier's comment is about the block that it stands in or above.
        const block = leaf.kind === "html" || leaf.kind === "marker" ? leaf.next : leaf;
        if (action === "start") starts.push(start);
        else if (action === "end") ranges.push([starts.pop() ?? end, end]);
        else if (block) ranges.push([block.start, block.end]);
      }
    }
  });
  for (const start of Object.values(open).flat()) ranges.push([start, document.end]);
  return ranges;
}
