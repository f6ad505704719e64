import type { ParagraphPartRule } from "../../parse/dialect";
import type { Row } from "../../parse/dispatch";
import { isForeign, MAY_BE_FOREIGN } from "../../parse/prose";
import { createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";

/** A comment that speaks of its own line, or of the next: `<!-- markdownlint-disable-line -->`. */
const LINE_COMMENT = /(?:<!--|\{\/\*)[^\n>]{0,40}(?:[ :-]line\b|x-release-please|noqa|allowlist)/gi;
const ENDS_IN_NEXT_LINE_COMMENT = /next[ -]line.*(?:-->|\*\/\})[\s>]*$/i;
const REACH = 300;

const directedLine: ParagraphPartRule = (lines, index, { finder, source }) => {
  const line = lines[index]!;
  const from = Math.max(0, line.start - REACH);
  const found = finder.find(LINE_COMMENT, from);
  if (found < 0 || found > line.end) return undefined;
  const isDirected =
    line.text.search(LINE_COMMENT) >= 0 ||
    ENDS_IN_NEXT_LINE_COMMENT.test(source.slice(from, line.from).replace(/[-+*\d.\s]+$/, ""));
  return isDirected ? createMarker([line], "text") : undefined;
};

/** A line that another tool's comment speaks of. */
export const DIRECTED_LINE: Row<ParagraphPartRule> = { rule: directedLine };

const BORDER = /^(?=.*[-=])(?=.*[|+])[-=:|+ ]{3,}$/;

function isBorder(line: Line | undefined): boolean {
  return !!line && "|+-:".includes(line.source[line.start]!) && BORDER.test(line.text);
}

/** A grid table, or a pipe table with a fault. Some renderers read it, and filling it would wreck it for its author. */
export const DRAWN_TABLE: Row<ParagraphPartRule> = {
  rule: (lines, index) =>
    isBorder(lines[index + 1]) || (isBorder(lines[index]) && lines.length > 1)
      ? createMarker(lines.slice(index), "text")
      : undefined,
};

/** A line that is no prose. It comes last in a table, as the syntax that nobody has named. */
export const FOREIGN_LINE: Row<ParagraphPartRule> = {
  rule: (lines, index) => (isForeign(lines[index]!) ? createMarker([lines[index]!], "text") : undefined),
  pattern: MAY_BE_FOREIGN,
};
