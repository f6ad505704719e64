import { codeAt, matchEnd, OPEN_BRACE, skipWhitespace } from "../text/characters";

const NAME = "[\\p{L}\\p{N}_:.-]";
const VALUE = `(?:"(?:[^"\\\\]|\\\\.)*"|'(?:[^'\\\\]|\\\\.)*'|(?:[^\\s}\\\\]|\\\\.)*)`;
const ITEM = `#${NAME}+|\\.\\p{L}${NAME}*|\\p{L}${NAME}*=${VALUE}|(?<=\\{\\s*)=[\\w-]+|-(?=[\\s}])`;
/** Stops `{a="` repeated from scanning to the end each time. */
const MAX_LENGTH = 5000;

let item: RegExp | undefined;

/** Pandoc's `{#id .class key="value"}`, or `{=format}`. */
interface Attributes {
  /** Each identifier, class and pair, as written. */
  readonly items: readonly string[];
  readonly end: number;
}

/** The attributes at `start`, if they are valid. */
export function readAttributes(source: string, start: number): Attributes | undefined {
  if (codeAt(source, start) !== OPEN_BRACE) return undefined;
  // Unicode classes are slow to compile, and most documents have no attributes.
  item ??= new RegExp(ITEM, "suy");
  const text = source.slice(start, start + MAX_LENGTH);
  const items: string[] = [];
  for (let offset = skipWhitespace(text, 1); ;) {
    if (text[offset] === "}") return { items, end: start + offset + 1 };
    const end = matchEnd(item, text, offset);
    if (end < 0) return undefined;
    items.push(text.slice(offset, end));
    offset = skipWhitespace(text, end);
  }
}

/** The text with single spaces in the attributes at its first `{`, if these are valid. */
export function tidyAttributes(text: string): string {
  const start = text.indexOf("{");
  const attributes = readAttributes(text, start);
  return attributes ? `${text.slice(0, start)}{${attributes.items.join(" ")}}${text.slice(attributes.end)}` : text;
}
