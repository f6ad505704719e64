import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { GREATER_THAN } from "../../text/characters";
import { createContainer } from "../../tree/build";
import type { Line } from "../../tree/line";

/** `> quoted` */
export const blockquote: BlockRule = (line, parser) => {
  const takeMarker = (next: Line): boolean => {
    if (next.first !== GREATER_THAN || isIndentedAsCode(next, parser)) return false;
    next.stripMarker(1).stripIndent(1);
    return true;
  };
  const quote = createContainer("blockquote", line, ">", line.indent + 2, line.indent + 2);
  return takeMarker(line) && parser.openContainer(quote, line, takeMarker);
};
