import type { Document, Inline } from "@mdfix/core";
import { parseInlines, Ranges } from "@mdfix/core/internal";
import { barePipes, escapePipes, splitCells } from "../cells";

/** In these, every renderer that splits a row at a bare `|` reads `\|` as that character. */
const ESCAPABLE: ReadonlySet<Inline["kind"]> = new Set(["code", "link", "image", "autolink", "html"]);
const OPAQUE: ReadonlySet<Inline["kind"]> = new Set(["math", "displayMath", "templateTag", "wikilink", "jsx"]);

/** The ranges of a text in which a `|` may belong to an inline, rather than stand between two cells. */
export function pipeHolders(text: string, document: Document): { escapable: Ranges; opaque: Ranges } {
  const inlines = parseInlines(text, document, "text");
  const rangesOf = (kinds: typeof OPAQUE): Ranges =>
    Ranges.of(inlines.filter(({ kind }) => kinds.has(kind)).map(({ start, end }) => [start, end]));
  return { escapable: rangesOf(ESCAPABLE), opaque: rangesOf(OPAQUE) };
}

/** A reader that does not split a code span would show the backslash of `\|` in it. */
export function splitsCodeSpans({ syntax }: Document): boolean {
  return !syntax.keepsPipesInCode;
}

/** Splits a text into cells, leaving its code spans and links whole. */
export function splitAroundSpans(text: string, document: Document): string[] {
  const { escapable } = pipeHolders(text, document);
  const pipes = barePipes(text).filter((pipe) => !escapable.has(pipe));
  const cells = splitCells(text, pipes);
  return splitsCodeSpans(document) ? cells.map(escapePipes) : cells;
}

/** Whether a bare `|` stands in math, a template tag or a wikilink, where `\|` may mean something else. */
export function hasOpaquePipe(text: string, document: Document): boolean {
  const { escapable, opaque } = pipeHolders(text, document);
  return barePipes(text).some((pipe) => opaque.has(pipe) && !escapable.has(pipe));
}
