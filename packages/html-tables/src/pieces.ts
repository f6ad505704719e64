// Flattens a cell's elements into pieces that each have one spelling as Markdown, and one as HTML.
import type { Inline } from "@mdfix/core";
import { attributeOf, collapseSpaces, type Element, isElement, type Node, Unconvertible } from "./dom";
import { destinationOf, startTagOf } from "./escape";
import { MARKDOWN_TAG } from "./source";

/** Markup around other pieces. Where Markdown's marks would not be read as `kind`, the tags are written. */
export interface Span {
  readonly kind: Inline["kind"];
  readonly marks: readonly [open: string, close: string] | undefined;
  readonly tags: readonly [open: string, close: string];
}

/** One step of a cell's content. Each `open` has a `close` after it. */
export type Piece =
  | { readonly type: "text" | "code" | "verbatim"; readonly text: string }
  | { readonly type: "open" | "close"; readonly span: Span }
  | { readonly type: "image"; readonly alt: string; readonly destination: string }
  /** The edge of a paragraph, which is a line break if there is content on both sides. */
  | { readonly type: "edge" };

const emphasis = (kind: Span["kind"], mark: string, tag: string): Span => ({
  kind,
  marks: [mark, mark],
  tags: [`<${tag}>`, `</${tag}>`],
});
const STRONG = emphasis("strong", "**", "strong");
const ITALIC = emphasis("emphasis", "*", "em");
const STRUCK = emphasis("strikethrough", "~~", "del");
const EMPHASES = new Map(
  Object.entries({ b: STRONG, strong: STRONG, i: ITALIC, em: ITALIC, s: STRUCK, del: STRUCK, strike: STRUCK }),
);

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));
const DROPPED = names("script style");
const PRESENTATIONAL = names("span font big nobr");
const PARAGRAPHS = names("p div center");
const VOID = names("br wbr input img");
/** Inline elements that Markdown has no marks for. */
const KEPT = names("a abbr bdi bdo cite code data dfn ins kbd mark q rp rt ruby samp small sub sup time tt u var");
const DESCRIPTIONS = new Map(
  Object.entries({ table: "another table", ul: "a list", ol: "a list", dl: "a list", pre: "a code block" }),
);

/** Bounds the recursion: `<b><b><b>…`. */
const MAX_DEPTH = 100;

class Flattener {
  readonly pieces: Piece[] = [];
  private readonly openSpans = new Set<Span>();

  constructor(private readonly paragraphs: readonly string[]) {}

  addChildren({ childNodes }: Element, depth: number): void {
    if (depth > MAX_DEPTH) throw new Unconvertible("nests its elements too deeply");
    for (const node of childNodes) this.add(node, depth + 1);
  }

  private add(node: Node, depth: number): void {
    if (isElement(node)) this.addElement(node, depth);
    else if ("value" in node) this.pieces.push({ type: "text", text: collapseSpaces(node.value) });
    else if ("data" in node) this.pieces.push({ type: "verbatim", text: `<!--${collapseSpaces(node.data)}-->` });
  }

  private addElement(element: Element, depth: number): void {
    const { tagName, childNodes } = element;
    if (DROPPED.has(tagName)) return;
    if (PRESENTATIONAL.has(tagName)) return this.addChildren(element, depth);
    if (PARAGRAPHS.has(tagName)) return this.addBetween({ type: "edge" }, element, { type: "edge" }, depth);
    const span = EMPHASES.get(tagName) ?? (KEPT.has(tagName) ? spanOf(element) : undefined);
    const [only] = childNodes;
    if (tagName === "code" && childNodes.length === 1 && only && "value" in only) {
      this.pieces.push({ type: "code", text: collapseSpaces(only.value) });
    } else if (span && this.openSpans.has(span)) {
      this.addChildren(element, depth);
    } else if (span) {
      this.openSpans.add(span);
      this.addBetween({ type: "open", span }, element, { type: "close", span }, depth);
      this.openSpans.delete(span);
    } else {
      this.pieces.push(this.leafOf(element));
    }
  }

  private addBetween(before: Piece, element: Element, after: Piece, depth: number): void {
    this.pieces.push(before);
    this.addChildren(element, depth);
    this.pieces.push(after);
  }

  private leafOf(element: Element): Piece {
    const { tagName } = element;
    const source = tagName === "img" ? attributeOf(element, "src") : undefined;
    if (source !== undefined) {
      const alt = collapseSpaces(attributeOf(element, "alt") ?? "");
      return { type: "image", alt, destination: destinationOf(source, attributeOf(element, "title")) };
    }
    if (VOID.has(tagName)) return { type: "verbatim", text: startTagOf(element) };
    const markdown = tagName === MARKDOWN_TAG ? this.paragraphs[Number(attributeOf(element, "index"))] : undefined;
    if (markdown !== undefined) return { type: "verbatim", text: markdown };
    throw new Unconvertible(`has ${DESCRIPTIONS.get(tagName) ?? `a <${tagName}> element`} in a cell`);
  }
}

function spanOf(element: Element): Span {
  const tags = [startTagOf(element), `</${element.tagName}>`] as const;
  const url = element.tagName === "a" ? attributeOf(element, "href") : undefined;
  if (url === undefined) return { kind: "html", marks: undefined, tags };
  return { kind: "link", marks: ["[", `](${destinationOf(url, attributeOf(element, "title"))})`], tags };
}

const isEmphasis = ({ kind }: Span): boolean => kind !== "link" && kind !== "html";
const LINE_BREAK: Piece = { type: "verbatim", text: "<br>" };

/** Moves white space out of spans and off the ends, drops empty emphasis, and joins neighbours of one kind. */
function tidy(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  let waiting: Span[] = [];
  let gap: "" | " " | "line" = "";

  function append(piece: Piece): void {
    const last = result.at(-1);
    const joins = piece.type === "text" || piece.type === "code";
    if (joins && last?.type === piece.type) result[result.length - 1] = { ...piece, text: last.text + piece.text };
    else if (piece.type === "open" && last?.type === "close" && last.span === piece.span) result.pop();
    else result.push(piece);
  }
  const isLineBreak = (piece: Piece | undefined): boolean => piece?.type === "verbatim" && piece.text === "<br>";
  function addContent(piece: Piece): void {
    const isAtBreak = result.length === 0 || isLineBreak(piece) || isLineBreak(result.at(-1));
    if (gap && !isAtBreak) append(gap === "line" ? LINE_BREAK : { type: "text", text: " " });
    for (const span of waiting) append({ type: "open", span });
    [waiting, gap] = [[], ""];
    append(piece);
  }

  for (const piece of pieces) {
    if (piece.type === "edge") gap = "line";
    else if (piece.type === "open") waiting.push(piece.span);
    else if (piece.type === "close" && waiting.length === 0) append(piece);
    else if (piece.type === "close" && isEmphasis(piece.span)) waiting.pop();
    else if (piece.type !== "text" && piece.type !== "code") addContent(piece);
    else {
      const text = piece.text.replace(/^ | $/g, "");
      if (piece.text.startsWith(" ")) gap ||= " ";
      if (text) addContent({ type: piece.type, text });
      if (piece.text.endsWith(" ")) gap ||= " ";
    }
  }
  return result;
}

/** The content of a cell or a caption. `paragraphs` are those of its `TableSource`. */
export function piecesOf(element: Element, paragraphs: readonly string[]): Piece[] {
  const flattener = new Flattener(paragraphs);
  flattener.addChildren(element, 0);
  return tidy(flattener.pieces);
}
