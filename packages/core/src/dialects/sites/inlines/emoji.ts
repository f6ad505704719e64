import type { InlineRule } from "../../../parse/dialect";
import { matchEnd } from "../../../text/characters";

const EMOJI = /(?<![A-Za-z\d]):[\w+-]+:(?![A-Za-z\d])/y;

/** `:smile:`. Whether the name is known is not checked. */
export const emoji: InlineRule = (start, parser) => {
  const end = matchEnd(EMOJI, parser.text, start);
  if (end >= 0) parser.addOverlay("emoji", start, end, 1);
  return -1;
};
