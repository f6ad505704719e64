import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { contentOf, hasParts } from "../../parse/paragraph";
import { keepBoxedLine, textAfterBox } from "../../parse/task-box";
import { EQUALS, skipRun, skipSpaces } from "../../text/characters";
import { createHeading, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { addLinkDefinitions } from "./link-definition";

/** Whether the line is one run of its first character. */
export function isUnderline(line: Line): boolean {
  return skipSpaces(line.source, skipRun(line.source, line.start, line.first)) === line.end;
}

/** `===` or `---` below a paragraph. */
export const setextHeading: BlockRule = (line, parser) => {
  if (!parser.isBelowParagraph(line) || isIndentedAsCode(line, parser) || !isUnderline(line)) return false;
  const written = parser.paragraph!;
  const title = addLinkDefinitions(parser.containerOf(line), written, parser.document);
  parser.paragraph = undefined;
  if (title.length === 0) {
    // Only definitions stood above. Then `===` is text, and `---` text for some renderers and a rule for others.
    if (line.depth > 0) parser.keepUntilSettled(written[0]!.start);
    else if (line.first !== EQUALS) parser.keepAsWritten(line.start, line.end);
    parser.paragraph = [line];
    return true;
  }
  // Some renderers count a definition above an underline before all earlier ones.
  // And GitHub keeps the indentation of a lazy line.
  if (title !== written || title.some(({ depth }) => depth < line.depth)) parser.keepInPlace(line.start, line.end);
  if (textAfterBox(title[0]!, parser) !== undefined) keepBoxedLine(title[0]!, parser);
  const lines = [...title, line];
  // GitHub reads `:::` above `---` as a heading, and a site as the end of a container above a rule.
  const leaf = hasParts(title, parser)
    ? createMarker(lines, "text")
    : createHeading(lines, line.first === EQUALS ? 1 : 2, contentOf(title, parser.document));
  return parser.addLeaf(leaf, line.depth);
};
