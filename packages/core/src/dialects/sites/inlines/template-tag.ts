import type { InlineRule } from "../../../parse/dialect";
import type { Finder } from "../../../text/finder";

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{%": "%}", "{#": "#}" };

/** The offset after `{{ … }}`, `{% … %}` or `{# … #}` at `start`, or -1. */
export function templateTagEnd(text: string, start: number, finder: Finder): number {
  const opener = text.slice(start, start + 2);
  const closer = CLOSERS[opener];
  // `{#id}` is an attribute.
  if (!closer || (opener === "{#" && !/[\s-]/.test(text.charAt(start + 2)))) return -1;
  const found = finder.find(closer, start + 2);
  if (found < 0) return -1;
  return found + (opener === "{{" && text[found + 2] === "}" ? 3 : 2);
}

/** `{{ a }}`, `{% a %}`, `{# a #}` */
export const templateTag: InlineRule = (start, parser) => {
  const end = templateTagEnd(parser.text, start, parser.finder);
  if (end >= 0) parser.addOverlay("templateTag", start, end, 2);
  return -1;
};
