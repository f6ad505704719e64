import type { Block } from "@mdfix/core";
import {
  CODE_INDENT,
  depthOf,
  isContainer,
  type ListItem,
  type Paragraph,
  type Prefix,
  prefixOf,
  RAW_KINDS,
  someBlock,
  type Syntax,
} from "@mdfix/core/internal";
import { dedent } from "./indentation";

/**
 * Where the blocks of a list item stand.
 *
 * - `marker`: one space after the marker.
 * - `4`: likewise for the first; the others, such as a nested list, are indented by four spaces.
 * - `preserve`: where they did.
 */
export type ListIndent = "marker" | 4 | "preserve";

/** The spaces before raw HTML or indented code would become a part of it. */
function mayStandIndented(block: Block, syntax: Syntax): boolean {
  if (block.kind === "paragraph") {
    const { text, inlines } = block.content;
    const keepsIndent = (kind: string): boolean =>
      RAW_KINDS.includes(kind) || (kind === "code" && syntax.indentInCodeSpan !== undefined);
    return !inlines.some(({ kind, start, end }) => keepsIndent(kind) && text.slice(start, end).includes("\n"));
  }
  const needsEdge = (block.kind === "heading" && block.lines.length <= 2) || block.kind === "table";
  return block.kind === "fencedCode" || block.kind === "blockquote" || (needsEdge && !syntax.needsHeadingAtEdge);
}

/** Such a line would get the item's spare indentation, which GitHub keeps. */
function hasLazyLine(block: Block): boolean {
  if (isContainer(block)) return false;
  const depth = depthOf(block);
  return block.lines.some((line) => line.depth < depth);
}

/** Whether all blocks of the item but its first read the same further right. `isAtEdge` answers for a nested list. */
export function mayIndentByFour(
  item: ListItem,
  syntax: Syntax,
  isAtEdge: (list: Block & { kind: "list" }) => boolean,
): boolean {
  const [first, ...others] = item.children;
  if (first?.kind !== "paragraph" || first.firstLine !== item.firstLine || first.isIgnored || others.length === 0)
    return false;
  return others.every(
    (block) =>
      !block.isIgnored &&
      (block.kind === "list"
        ? isAtEdge(block) && !someBlock(block, hasLazyLine)
        : mayStandIndented(block, syntax) && dedent(block, syntax)),
  );
}

/** `prefix`, with the item's later blocks four spaces right of its marker. */
export function indentedByFour(prefix: Prefix): Prefix {
  const width = prefix.first.search(/\S/) + CODE_INDENT;
  return prefix.rest.length >= width ? prefix : { ...prefix, rest: " ".repeat(width), hanging: prefix.rest };
}

/** The printer uses a prefix's `hanging` only for new text, so an item's first paragraph is given as such. */
export function keepHanging(paragraph: Paragraph): void {
  const { previous, parent, lines, content, end } = paragraph;
  if (previous || lines.length === 1 || parent!.prefix?.hanging === undefined) return;
  paragraph.replacement ??= content.text + content.document.source.slice(content.end, end);
}

/** The item's written prefix with another marker, if that is as wide. */
export function prefixInPlace(item: ListItem, marker: string): Prefix {
  const { first, rest } = prefixOf(item)!;
  return { first: marker.length === item.marker.length ? first.replace(item.marker, marker) : first, rest };
}
