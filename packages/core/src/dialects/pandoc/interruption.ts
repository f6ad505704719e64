import type { BlockParser } from "../../parse/block-parser";
import { isInside } from "../../parse/look-ahead";
import { BACKTICK, GREATER_THAN, HASH } from "../../text/characters";
import type { Line } from "../../tree/line";
import { startsFencedCode } from "./fenced-code";
import { closesDiv } from "./fenced-div";
import { closesHtml } from "./html";
import { startsItem } from "./list-marker";

/** Whether text stops above the line. In Pandoc nearly all blocks need a blank line above them. */
export function interruptsText(line: Line, parser: BlockParser): boolean {
  const { syntax } = parser;
  const { first, indent } = line;
  const listsInterrupt =
    syntax.extensions.listsWithoutPrecedingBlankline || isInside(["listItem", "definition"], line, parser);
  return (
    (listsInterrupt && startsItem(line, syntax)) ||
    (first === GREATER_THAN && indent < 4 && !syntax.extensions.blankBeforeBlockquote) ||
    (first === HASH && indent === 0 && !syntax.extensions.blankBeforeHeader) ||
    (first === BACKTICK && indent === 0 && startsFencedCode(line, parser)) ||
    closesDiv(line, parser) ||
    closesHtml(line, parser)
  );
}
