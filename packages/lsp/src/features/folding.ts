import type { Block } from "@mdfix/core";
import type { DocumentIndex } from "@mdfix/lint/internal";
import type { FoldingRange } from "vscode-languageserver";
import { sectionsOf } from "./sections";

const FOLDED: ReadonlySet<Block["kind"]> = new Set([
  "admonition",
  "div",
  "fencedCode",
  "frontMatter",
  "html",
  "indentedCode",
]);

/** A site's `::: tip` and `/// note` are flat markers. A bare fence closes the last one that is as long or shorter. */
function* pairedMarkers(blocks: readonly Block[]): Generator<[first: Block, last: Block]> {
  const open: { fence: string; block: Block }[] = [];
  for (const block of blocks) {
    if (block.kind !== "marker" || block.role !== "container") continue;
    const { text } = block.lines[0]!;
    const fence = /^(?::{3,}|\/{3,})/.exec(text)?.[0];
    if (!fence) continue;
    if (fence !== text) open.push({ fence, block });
    else if (open.length > 0 && fence.startsWith(open.at(-1)!.fence)) yield [open.pop()!.block, block];
  }
}

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** An element with Markdown in it is several blocks: `<details>`, the text, `</details>`. */
function* pairedTags({ blocks, document }: DocumentIndex): Generator<[first: Block, last: Block]> {
  const open = new Map<string, Block[]>();
  for (const block of blocks) {
    if (block.kind !== "html" && !(block.kind === "marker" && (block.role === "html" || block.role === "jsx")))
      continue;
    const html = document.source.slice(block.start, block.end);
    for (const [tag, slash, name] of html.matchAll(/<!--[^]*?(?:-->|$)|<(\/?)([A-Za-z][\w.-]*)(?:[\s/][^<>]*)?>/g)) {
      if (!name || tag.endsWith("/>") || VOID_ELEMENT.test(name)) continue;
      if (!open.has(name)) open.set(name, []);
      const first = slash ? open.get(name)!.pop() : void open.get(name)!.push(block);
      if (first && first !== block) yield [first, block];
    }
  }
}

/** The sections, HTML elements, containers and code blocks of more than one line. */
export function foldingRanges(index: DocumentIndex): FoldingRange[] {
  const pairs: (readonly [Block, Block])[] = [
    ...sectionsOf(index).map(({ heading, last }) => [heading.block, last] as const),
    ...index.blocks.filter(({ kind }) => FOLDED.has(kind)).map((block) => [block, block] as const),
    ...pairedMarkers(index.blocks),
    ...pairedTags(index),
  ];
  return pairs
    .map(([first, last]) => ({ startLine: first.firstLine, endLine: last.lastLine }))
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
    .filter(({ startLine }, at, all) => startLine !== all[at - 1]?.startLine);
}
