import type { InlineRule } from "../../../parse/dialect";
import { matchEnd } from "../../../text/characters";

/** Bare words are attributes too, right after an inline or at the end of the text. */
const ATTRIBUTES = /\{(?::|\s*[.#][A-Za-z]|\s*[A-Za-z][\w-]*=)[^{}]*\}|(?<=[)\]`*])\{[^{}]*\}|\{[^{}]*\}$/y;

/** `{ .class }`, `{: #id }`, `{ width="300" }`, `[a](b){ download }` */
export const attributeList: InlineRule = (start, parser) => {
  const end = matchEnd(ATTRIBUTES, parser.text, start);
  if (end >= 0) parser.addOverlay("attributes", start, end, 1);
  return -1;
};
