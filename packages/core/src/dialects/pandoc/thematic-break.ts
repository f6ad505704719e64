import type { BlockRule } from "../../parse/dialect";
import { thematicBreak } from "../commonmark/thematic-break";
import { isDashLine } from "./text-table";

/** Dashes right above text can open a table or YAML, depending on all that follows. There they stay as they are. */
export const pandocThematicBreak: BlockRule = (line, parser) => {
  const below = isDashLine(line) ? parser.lineAfter(line) : undefined;
  if (!thematicBreak(line, parser)) return false;
  if (below && !below.isBlank) parser.keepAsWritten(line.start, below.end);
  return true;
};
