import { derive, type Dialect, type InlineRule } from "../../parse/dialect";
import { commonmark } from "../commonmark";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { SITE_EXTENSIONS } from "../sites/rules";
import { looseTerms } from "../sites/terms";

const OPENING = /\{\{<\s*([\w./-]+)[^{}]*>\}\}/y;
const CLOSING = /\{\{<\s*\/\s*([\w./-]+)\s*>\}\}/g;

/** `{{< kbd >}}a b{{< /kbd >}}` within a line. Its template gets the text as written. */
const pairedShortcode: InlineRule = (start, parser) => {
  const { text, finder } = parser;
  OPENING.lastIndex = start;
  const name = OPENING.exec(text)?.[1];
  CLOSING.lastIndex = name ? finder.find(CLOSING, start) : -1;
  const closing = name && CLOSING.lastIndex > start ? CLOSING.exec(text) : null;
  if (closing && closing[1] === name) parser.addOverlay("templateTag", start, closing.index + closing[0].length, 2);
  return -1;
};

/** Goldmark, after Hugo has taken the shortcodes out. */
export const hugo: Dialect = derive(commonmark, {
  flavor: "hugo",
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "hugoShortcodes"],
  inlines: [{ rule: pairedShortcode, starts: "{", needs: ["hugoShortcodes"] }],
  keeps: [looseTerms],
  // What is indented below `: text` belongs to the definition.
  dropsIndent: false,
});
