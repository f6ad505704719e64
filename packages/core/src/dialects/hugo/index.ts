import { derive, type Dialect, type InlineRule, type KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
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

/** Of `a⏎b⏎---`, Goldmark makes an identifier from the last line only. */
const longUnderlinedHeadings: KeepRule = (document) =>
  rangesOf(document, (block) => block.kind === "heading" && block.lines.length > 2);

/** Goldmark, after Hugo has taken the shortcodes out. */
export const hugo: Dialect = derive(commonmark, {
  flavor: "hugo",
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "hugoShortcodes", "verbatimHeadings"],
  inlines: [{ rule: pairedShortcode, starts: "{", needs: ["hugoShortcodes"] }],
  keeps: [looseTerms, longUnderlinedHeadings],
  // The typographer curls the apostrophe of `the cats' bed` only before a space. And what `{{% a %}}` puts in
  // ends in a line break, so that one more would end the paragraph.
  breakDiffersFromSpace: (text, offset) => text[offset - 1] === "'" || text.endsWith("%}}", offset),
  // What is indented below `: text` belongs to the definition.
  dropsIndent: false,
});
