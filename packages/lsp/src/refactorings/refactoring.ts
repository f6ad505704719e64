import { apply, type Block, type Content, type Document, type Inline, parse } from "@mdfix/core";
import { contentsOf, forEachBlock, isContainer } from "@mdfix/core/internal";
import type { DocumentSettings } from "../host";

/** Where the user asks for a refactoring. */
export interface Site {
  readonly document: Document;
  readonly offset: number;
  readonly settings: DocumentSettings;
}

/** A change on offer, as the document's new text. */
export interface Rewrite {
  readonly title: string;
  readonly text: string;
}

export type Refactoring = (site: Site) => Rewrite[];

/** The blocks on the line of an offset, from the outermost to the innermost. */
export function blocksAt(document: Document, offset: number): Block[] {
  const blocks: Block[] = [];
  const holdsOffset = ({ firstLine, end }: Block): boolean =>
    document.lineStarts[firstLine]! <= offset && offset <= end;
  let block: Block | undefined = document;
  while (block && isContainer(block)) {
    block = (block.children as Block[]).find(holdsOffset);
    if (block) blocks.push(block);
  }
  return blocks;
}

export interface PlacedInline {
  readonly block: Block;
  readonly content: Content;
  readonly inline: Inline;
}

/** The innermost inline of these kinds around an offset, in text that a transform can edit. */
export function inlineAt(
  document: Document,
  offset: number,
  kinds: readonly Inline["kind"][],
): PlacedInline | undefined {
  const block = blocksAt(document, offset).at(-1);
  const content = block && contentsOf(block).find(({ start, end }) => start <= offset && offset <= end);
  const inline = content?.inlines.findLast(
    ({ kind, start, end }) =>
      kinds.includes(kind) && content.sourceOffset(start) <= offset && offset <= content.sourceOffset(end),
  );
  return inline && { block: block!, content: content!, inline };
}

/** Replaces the inline from `from` to its end. */
export function replaceInline({ content, inline }: PlacedInline, text: string, from: number = inline.start): void {
  content.edit(content.text.slice(0, from) + text + content.text.slice(inline.end));
}

/** Adds a definition at the end of the document, next to others of its kind. */
export function appendDefinition(document: Document, kind: Block["kind"], text: string): void {
  const last = document.children.at(-1)!;
  const isSetApart = last.lastLine < document.lastLine || (last.kind === kind && kind === "linkDefinition");
  document.appendix = isSetApart ? text : `\n${text}`;
}

/** Removes a definition. */
export function removeDefinition(block: Block): void {
  const { previous, next } = block;
  block.replacement = null;
  // The printer takes the gap below a removed block with it, which may be the only one.
  if (previous && next && block.firstLine === previous.lastLine + 1 && next.firstLine > block.lastLine + 1) {
    block.blankLinesBefore = next.firstLine - block.lastLine - 1;
  }
}

const isDefinition = ({ kind }: Block): boolean => kind === "linkDefinition" || kind === "footnoteDefinition";

/** The nesting and kinds of all blocks but definitions. */
function shapeOf(block: Block): string {
  if (isDefinition(block)) return "";
  return isContainer(block) ? `${block.kind}(${block.children.map(shapeOf).join("")})` : `${block.kind};`;
}

/** The printer may indent the later lines of an edited text. */
function isSameText(a: string, b: string): boolean {
  return a.replace(/\n[ \t]+/g, "\n") === b.replace(/\n[ \t]+/g, "\n");
}

/** Whether the edited content is still one piece in the result, and has an inline that passes the test. */
export function hasInline(
  result: Document,
  { content }: PlacedInline,
  test: (inline: Inline, text: string) => boolean,
): boolean {
  let isFound = false;
  forEachBlock(result, (block) => {
    isFound ||= contentsOf(block).some(
      (other) => isSameText(other.text, content.text) && other.inlines.some((inline) => test(inline, other.text)),
    );
  });
  return isFound;
}

/**
 * Runs `edit` on a tree of its own, so that the printer writes the prefixes of containers. It returns a test of the
 * result, or nothing to give up. A result that fails the test, or whose blocks differ, is not offered.
 */
export function rewrite(
  { document, settings }: Site,
  title: string,
  edit: (document: Document) => ((result: Document) => boolean) | undefined,
): Rewrite[] {
  let isSound: ReturnType<typeof edit>;
  const text = apply(
    document.source,
    [{ isRepair: true, visitors: (context) => ({ finish: () => void (isSound = edit(context.document)) }) }],
    settings.parseOptions,
  );
  if (!isSound || text === document.source) return [];
  const result = parse(text, settings.parseOptions);
  return shapeOf(result) === shapeOf(document) && isSound(result) ? [{ title, text }] : [];
}
