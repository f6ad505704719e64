import type { BlockParser, Continuation } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT, isIndentedAsCode } from "../../parse/indentation";
import { keepBoxedLine, textAfterBox } from "../../parse/task-box";
import { CLOSE_PAREN, codeAt, DOT, isDigit } from "../../text/characters";
import type { ListItem } from "../../tree/blocks";
import { appendChild, createContainer, createList } from "../../tree/build";
import type { Line } from "../../tree/line";

const MAX_DIGITS = 9;

function readMarker({ source, start, first }: Line): string | undefined {
  if (!isDigit(first)) return source[start];
  let end = start;
  while (end - start < MAX_DIGITS && isDigit(codeAt(source, end))) end++;
  const delimiter = codeAt(source, end);
  return delimiter === DOT || delimiter === CLOSE_PAREN ? source.slice(start, end + 1) : undefined;
}

/** Opens the item in the list above it if that has the same style, or else in a new list. */
export function openItem(
  item: ListItem,
  style: string,
  rest: Line,
  continuation: Continuation,
  parser: BlockParser,
): true {
  const parent = parser.closeTo(rest.depth);
  let list = parent.children.at(-1);
  if (list?.kind !== "list" || list.style !== style) appendChild(parent, (list = createList(item, style)));
  return parser.openContainer(item, rest, continuation, list);
}

/** Starts an item. `countsAsEmpty` tells whether a blank line ends it although it holds something. */
export function startListItem(
  line: Line,
  parser: BlockParser,
  countsAsEmpty?: (item: ListItem, blank: Line) => boolean,
): boolean {
  const marker = isIndentedAsCode(line, parser) ? undefined : readMarker(line);
  if (marker === undefined) return false;
  const rest = line.copy().stripMarker(marker.length);
  const startsBlank = rest.isBlank;
  if (rest.indent === 0 && !startsBlank) return false;
  const isOrdered = marker.length > 1;
  if (parser.isBelowParagraph(line) && (startsBlank || (isOrdered && parseInt(marker, 10) !== 1))) return false;

  // Five spaces after the marker are one space and indented code.
  const spaces = startsBlank || (rest.indent > CODE_INDENT && isIndentedAsCode(rest, parser)) ? 1 : rest.indent;
  const contentIndent = line.indent + marker.length + spaces;
  const item = createContainer("listItem", line, marker, contentIndent, contentIndent);
  const task = textAfterBox(rest, parser);
  if (task !== undefined && /^(?:$|\[[^\]]+\]:)/.test(task)) keepBoxedLine(rest, parser);
  const continues = (next: Line): boolean => {
    if (!next.isBlank) {
      if (next.indent < contentIndent) return false;
    } else if ((startsBlank && next.index === item.firstLine + 1) || countsAsEmpty?.(item, next)) {
      // A blank line ends an item that holds nothing yet. On GitHub, one that is indented far enough does not.
      if (next.indent >= contentIndent - item.indent) parser.keepUntilSettled(item.start);
      return false;
    }
    next.stripIndent(contentIndent);
    return true;
  };
  return openItem(item, isOrdered ? `1${marker.at(-1)}` : marker, rest.stripIndent(spaces), continues, parser);
}

/** `- text`, `1. text` */
export const listItem: BlockRule = (line, parser) => startListItem(line, parser);
