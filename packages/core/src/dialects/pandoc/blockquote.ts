import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesWhile } from "../../parse/look-ahead";
import { GREATER_THAN } from "../../text/characters";
import { createContainer } from "../../tree/build";
import type { Line } from "../../tree/line";
import { interruptsText } from "./interruption";

function hasMarker(line: Line): boolean {
  return line.first === GREATER_THAN && line.indent < CODE_INDENT;
}

/** Any line right below a quoted one is quoted too, in code as well as in text. */
export const pandocBlockquote: BlockRule = (line, parser) => {
  if (!hasMarker(line)) return false;
  const isQuoted = (next: Line): boolean =>
    hasMarker(next) || (!next.isBlank && next.first !== GREATER_THAN && !interruptsText(next, parser));
  const lastLine = linesWhile(line, parser, isQuoted).at(-1)!.index;
  const takeMarker = (next: Line): boolean => {
    if (next.index > lastLine) return false;
    if (hasMarker(next)) next.stripMarker(1).stripIndent(1);
    else next.stripIndent(Infinity);
    return true;
  };
  const quote = createContainer("blockquote", line, ">", line.indent + 2, line.indent + 2);
  return takeMarker(line) && parser.openContainer(quote, line, takeMarker);
};
