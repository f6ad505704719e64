import { codeAt, SPACE } from "../../characters";
import type { InlineRule } from "../rules";

/** `\ ` is a no-break space. */
export const escapedSpace: InlineRule = (start, parser) =>
  codeAt(parser.text, start + 1) === SPACE ? parser.add("escape", start, start + 2, 1, 0).end : -1;
