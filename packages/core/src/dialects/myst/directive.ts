import type { BlockRule } from "../../parse/dialect";
import { linesThrough } from "../../parse/look-ahead";
import type { Div } from "../../tree/blocks";
import { createContainer, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { closesFence, readOpeningFence } from "../commonmark/fenced-code";

/** The directives whose body is known to be Markdown. That of any other is code. */
const HOLDS_MARKDOWN =
  /^\{(?:admonition|attention|card|caution|container|danger|deprecated|div|dropdown|epigraph|error|exercise|figure|grid(?:-item(?:-card)?)?|hint|important|margin|note|only|prf:\w+|seealso|sidebar|solution|tab(?:-item|-set)?|tip|todo|toggle|topic|version(?:added|changed|removed)|warning)\}/;
const OPTION = /^:[\w-]+:/;

/** The opening line, and the options below it: `:key: value` lines, or YAML between dashes. */
function headOf(lines: readonly Line[]): Line[] {
  let end = 1;
  if (lines[1]!.text.startsWith("---")) end = lines.findIndex(({ text }, i) => i > 1 && text.startsWith("---")) + 1;
  else
    while (
      OPTION.test(lines[end]!.text) ||
      (end > 1 && lines[end]!.indent > lines[1]!.indent && end < lines.length - 1)
    )
      end++;
  return lines.slice(0, end);
}

/** ` ```{note} ` around Markdown. Like a div, it has its fences as its first and last child. */
export const directive: BlockRule = (line, parser) => {
  const { fence, info = "" } = (line.indent === 0 && readOpeningFence(line)) || {};
  if (!fence || !HOLDS_MARKDOWN.test(info)) return false;
  const lines = linesThrough(line, parser, fence, (next) => closesFence(next, fence, parser));
  const head = lines && headOf(lines);
  if (!head?.length) return false;
  const last = lines!.at(-1)!;
  const div = createContainer("div", line, "", 0, 0);
  parser.openContainer(div, line, (next) => {
    if (next.index === last.index) closings.set(next, div);
    return next.index < last.index;
  });
  // A fence inside that became longer or changed its mark could close this one.
  if (!parser.syntax.extensions.mystDirectiveLayout || lines!.slice(1, -1).some(({ text }) => text.startsWith("~~~")))
    parser.keepAsWritten(line.start, last.end);
  for (const inner of head.slice(1)) inner.depth++;
  return parser.addLeaf(createMarker(head, "container"));
};

/** The lines that close a directive. A block inside must not read on into one, so they are read outside. */
const closings = new WeakMap<Line, Div>();

/** The fence that closes a directive. */
export const directiveEnd: BlockRule = (line, parser) => {
  const div = closings.get(line);
  if (!div) return false;
  div.isClosed = true;
  return parser.addLeaf(createMarker([line], "container"), ++line.depth);
};
