// A pipe table's cell holds inline text, but Pandoc reads a grid table's cell as a document of its own.
import { type Block, type Content, type Document, parse } from "@mdfix/core";
import { hasRuleFor, holdsInlines, type Paragraph, Prose, Ranges } from "@mdfix/core/internal";
import { barePipes, escapePipes } from "../cells";
import { splitsCodeSpans } from "../repair/held-pipes";

/** After an image, a no-break space keeps it from becoming a figure with a caption. */
const NO_FIGURE = "&nbsp;";

/** What Pandoc reads in a text, with the syntax that the document has switched on. */
export function readAsPandoc(text: string, { syntax }: Document): readonly Block[] {
  const { eastAsianLineBreaks, templateTags, wikilinks } = syntax.extensions;
  const options = hasRuleFor("gridTables", syntax)
    ? syntax
    : { flavor: "pandoc" as const, extensions: { eastAsianLineBreaks, templateTags, wikilinks } };
  // The blank line keeps the text from being read as a title block.
  return parse(`\n${text}\n`, options).children;
}

function paragraphOf(text: string, document: Document): Paragraph | undefined {
  const [first, second] = readAsPandoc(text, document);
  return first?.kind === "paragraph" && !second ? first : undefined;
}

/** GitHub takes the backslash off `\|` even in code, but only in a pipe table. */
function unescapePipesInCode({ text, inlines }: Content): string {
  const code = Ranges.of(inlines.filter(({ kind }) => kind === "code").map(({ start, end }) => [start, end]));
  return text.replace(/\\\|/g, (escape, offset: number) => (code.has(offset) ? "|" : escape));
}

/** `- a` and `1. a` get a backslash. A mark that belongs to an inline, as in `<div>`, cannot take one. */
function escapeStart(text: string, cell: Content): string | undefined {
  // Alone this is a rule, and in a line of text Pandoc's dash.
  if (text === "---") return "—";
  const mark = text.search(/[!-/:-@[-`{-~]/);
  const isMarkup = cell.inlinesOf(text).some(({ start, isOverlay }) => start === mark && !isOverlay);
  return mark < 0 || isMarkup ? undefined : `${text.slice(0, mark)}\\${text.slice(mark)}`;
}

function isFigure({ text, inlines, document }: Content): boolean {
  const [image] = inlines;
  if (image?.kind !== "image" || image.start > 0 || image.contentStart === image.contentEnd) return false;
  const attributes = inlines.find(({ kind, start }) => kind === "attributes" && start === image.end);
  return (attributes ?? image).end === text.length && document.syntax.extensions.implicitFigures;
}

/** The paragraph that says in a grid table what a pipe table's cell says, if there is one. */
export function toGridCell(cell: Content): Paragraph | undefined {
  const { document } = cell;
  const text = splitsCodeSpans(document) ? unescapePipesInCode(cell) : cell.text;
  const paragraph = paragraphOf(text, document);
  if (paragraph && !isFigure(paragraph.content)) return paragraph;
  const guarded = paragraph ? text + NO_FIGURE : escapeStart(text, cell);
  return guarded === undefined ? undefined : paragraphOf(guarded, document);
}

/** Takes off what only kept the text from being read as a block. */
function withoutGuard(text: string, content: Content, document: Document): string {
  if (text.endsWith(NO_FIGURE)) {
    const image = paragraphOf(text.slice(0, -NO_FIGURE.length), document)?.content;
    if (image && isFigure(image)) return image.text;
  }
  const unescaped = text.replace("\\", "");
  const wasEscaped = unescaped !== text && escapeStart(unescaped, content) === text;
  return wasEscaped && !paragraphOf(unescaped, document) ? unescaped : text;
}

/** Pandoc lets a bare `|` stand in code, math and tags, where it would show the backslash. */
function escapePipesInText(text: string, content: Content): string {
  const atoms = content.inlinesOf(text).filter((inline) => !holdsInlines(inline) && !inline.isOverlay);
  const held = Ranges.of(atoms.map(({ start, end }) => [start, end]));
  const loose = new Set(barePipes(text).filter((pipe) => !held.has(pipe)));
  return text.replace(/\|/g, (pipe, offset: number) => (loose.has(offset) ? "\\|" : pipe));
}

/** A grid table's cell as one line for a pipe table, unless it holds blocks or a line break that must stay. */
export function toPipeCell(lines: readonly string[], document: Document): string | undefined {
  const written = lines.map((line) => line.replace(/^ /, "").trimEnd()).join("\n");
  if (written.trim() === "") return "";
  const content = paragraphOf(written, document)?.content;
  if (!content || isFigure(content)) return undefined;
  const joined = new Prose(content, () => false).text;
  if (joined.includes("\n")) return undefined;
  const text = withoutGuard(joined, content, document);
  return splitsCodeSpans(document) ? escapePipes(text) : escapePipesInText(text, content);
}
