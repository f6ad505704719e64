import { type Block, type Document, parse, type ParseOptions } from "@mdfix/core";
import { applyEdits, contentsOf, isContainer, lastAtOrBefore } from "@mdfix/core/internal";
import type { Diagnostic, Edit } from "@mdfix/lint";
import { silencerOf } from "@mdfix/lint/internal";
import { blocksAt } from "../refactorings/blocks-at";

const COMMENT = /(?:<!--|\{\/\*) mdfix-ignore-next-line [^\n]*?(?:-->|\*\/\})/g;

const withoutComments = (text: string): string => text.replace(COMMENT, "").replace(/\s+/g, " ").trim();

/** All that a reader would see differ: the blocks and their text, without ignore comments. */
function appearanceOf(block: Block): string {
  if (isContainer(block)) {
    const state = block.kind === "list" ? block.isTight : block.kind === "listItem" ? block.checked : "";
    return `${block.kind}${state}(${block.children.map(appearanceOf).join("")})`;
  }
  const text = withoutComments(block.lines.map((line) => line.text).join("\n"));
  const inlines = contentsOf(block).flatMap((content) => content.inlines);
  return text && `${block.kind} ${inlines.filter(({ kind }) => kind === "hardBreak").length} ${text};`;
}

/** The places that the comment may take, the tidiest first. */
function* insertions(document: Document, offset: number, comment: string): Generator<Edit> {
  const { source, lineStarts } = document;
  const blocks = blocksAt(document, offset);
  const leaf = blocks.at(-1);
  if (!leaf || leaf.kind === "frontMatter") return;
  const ending = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  const prefixOf = ({ firstLine, start }: Block): string =>
    source.slice(lineStarts[firstLine], start).replace(/[^\t>]/g, " ");
  const prefix = prefixOf(leaf);

  const line = lastAtOrBefore(lineStarts, offset);
  if (line === leaf.firstLine || leaf.kind !== "paragraph") {
    const outermost = blocks.find(({ firstLine }) => firstLine === leaf.firstLine)!;
    yield insert(lineStarts[leaf.firstLine]!, prefixOf(outermost) + comment + ending);
  }
  // Between the lines of a paragraph or the items of a list, a line of its own would part them.
  const endAbove = source.slice(0, lineStarts[line]).trimEnd().length;
  if (blocksAt(document, endAbove).at(-1)?.kind === "paragraph") {
    yield insert(endAbove, ` ${comment}`);
    if (source[endAbove - 1] === "\\") yield insert(endAbove - 1, comment);
  }
  yield insert(leaf.start, comment + ending + prefix);
  yield insert(leaf.start, comment + ending + prefix.trimEnd() + ending + prefix);
  if (leaf.kind === "html" || leaf.kind === "marker") yield insert(lineStarts[line]!, prefix + comment + ending);
}

/** The comment that silences a finding on its line. Nothing where none fits without changing the page. */
export function ignoreOnLine(finding: Diagnostic, document: Document, options: ParseOptions): Edit | undefined {
  const { start, rule, code } = finding;
  const directive = `mdfix-ignore-next-line ${code}`;
  const comment = document.syntax.extensions.jsx ? `{/* ${directive} */}` : `<!-- ${directive} -->`;
  const appearance = appearanceOf(document);
  for (const edit of insertions(document, start, comment)) {
    const result = parse(applyEdits(document.source, [edit]), options);
    if (silencerOf(result)(start + edit.text.length, rule, code) && appearanceOf(result) === appearance) return edit;
  }
  return undefined;
}
