import type { InlineRule } from "../../../parse/dialect";
import { codeAt, SPACE } from "../../../text/characters";

/** `\ ` is a no-break space. */
export const escapedSpace: InlineRule = (start, parser) =>
  codeAt(parser.text, start + 1) === SPACE ? parser.add("escape", start, start + 2, 1, 0).end : -1;
