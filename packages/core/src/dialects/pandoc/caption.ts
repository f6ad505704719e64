import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesWhile } from "../../parse/look-ahead";
import type { Line } from "../../tree/line";
import { pandocParagraph } from "./paragraph";
import { pandocPipeTable, readPipeTable } from "./pipe-table";
import { readTextTable, textTable } from "./text-table";

const CAPTION = /^(?::(?![!-/:-@[-`{-~])|[Tt]able:)/;

function startsCaption(line: Line, parser: BlockParser): boolean {
  return parser.syntax.extensions.tableCaptions && line.indent < CODE_INDENT && CAPTION.test(line.text);
}

/** Whether the line starts a caption that a table follows. */
export function isCaptionOfTableBelow(line: Line, parser: BlockParser): boolean {
  if (!startsCaption(line, parser)) return false;
  let below = parser.lineAfter(linesWhile(line, parser, (next) => !next.isBlank).at(-1)!);
  while (below?.isBlank) below = parser.lineAfter(below);
  return below !== undefined && (readPipeTable(below, parser) ?? readTextTable(below, parser)) !== undefined;
}

function isCaptionOfTableAbove(line: Line, parser: BlockParser): boolean {
  const above = parser.containerOf(line).children.at(-1);
  if (above?.kind !== "table" && above?.kind !== "textTable") return false;
  const { previous } = above;
  return !(previous?.kind === "paragraph" && previous.captionOf === "next") && startsCaption(line, parser);
}

/** `: text` or `Table: text`, below or above a table. */
export const caption: BlockRule = (line, parser) => {
  const captionOf = isCaptionOfTableAbove(line, parser) ? "previous" : isCaptionOfTableBelow(line, parser) && "next";
  if (!captionOf) return false;
  const parent = parser.closeTo(line.depth);
  const index = parent.children.length;
  pandocParagraph(line, parser);
  const block = parent.children[index];
  if (block?.kind === "paragraph") block.captionOf = captionOf;
  return true;
};

/** Below its caption, a table wins over the list or heading that it also looks like. */
export const tableBelowCaption: BlockRule = (line, parser) => {
  const above = parser.containerOf(line).children.at(-1);
  if (above?.kind !== "paragraph" || above.captionOf !== "next") return false;
  return pandocPipeTable(line, parser) || textTable(line, parser);
};
