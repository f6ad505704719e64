import { type Block, type Document, isContainer, type Leaf } from "../tree/blocks";
import { contentsOf, forEachBlock } from "../tree/query";

const COMMENT =
  /(?:<!--|\{\/\*)\s*(?:(?:mdfix|panache)-ignore(?:-(format|lint))?-(start|end)(?:[\s,]+\w[\w./@-]*)*|prettier-ignore(?:-(start|end))?)\s*(?:-->|\*\/\})/g;

interface Directive {
  readonly start: number;
  readonly end: number;
  readonly scope: string;
  readonly action: string;
  readonly leaf: Leaf;
}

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

function findDirectives(document: Document): Directive[] {
  const directives: Directive[] = [];
  forEachBlock(document, (leaf: Block) => {
    if (isContainer(leaf) || !document.source.slice(leaf.start, leaf.end).includes("-ignore")) return;
    for (const [from, to] of commentPlaces(leaf)) {
      for (const match of document.source.slice(from, to).matchAll(COMMENT)) {
        const [text, scope, action, prettierAction] = match;
        const start = from + match.index;
        directives.push({
          start,
          end: start + text.length,
          scope: action ? (scope ?? "all") : "format",
          action: action ?? prettierAction ?? "next",
          leaf,
        });
      }
    }
  });
  return directives;
}

/** The source ranges that ignore comments take out of formatting or linting. An unclosed one runs to the end. */
export function ignoredRanges(document: Document, purpose: "format" | "lint"): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  if (!document.children[0] || !document.source.includes("-ignore")) return ranges;
  const open: Record<string, number[]> = { all: [], [purpose]: [] };
  for (const { start, end, scope, action, leaf } of findDirectives(document)) {
    const starts = open[scope];
    if (!starts) continue;
    if (action === "start") starts.push(start);
    else if (action === "end") ranges.push([starts.pop() ?? end, end]);
    else if (leaf.kind !== "html" && leaf.kind !== "marker") ranges.push([leaf.start, leaf.end]);
    else if (leaf.next) ranges.push([leaf.next.start, leaf.next.end]);
  }
  for (const start of Object.values(open).flat()) ranges.push([start, document.end]);
  return ranges;
}
