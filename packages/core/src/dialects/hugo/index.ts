import { derive, type Dialect } from "../../parse/dialect";
import { hasGapIn } from "../../tree/gaps";
import { commonmark } from "../commonmark";
import { commonmarkBlankLines } from "../commonmark/blank-lines";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { hasShortRow, isLooseAttributes, ODD_SHAPES } from "../doubts/odd-shapes";
import { SITE_EXTENSIONS } from "../sites/rules";
import { looseTerms } from "../sites/terms";
import { BLOCK_BELOW_PAIR, pairedShortcode, setOffShortcodes } from "./shortcodes";

/** Goldmark, after Hugo has taken the shortcodes out. */
export const hugo: Dialect = derive(commonmark, {
  flavor: "hugo",
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "hugoShortcodes", "verbatimHeadings"],
  inlines: [{ rule: pairedShortcode, starts: "{", needs: ["hugoShortcodes"] }],
  keeps: [looseTerms, setOffShortcodes],
  doubts: [keepDoubtful(...ODD_SHAPES, hasShortRow, isLooseAttributes, BLOCK_BELOW_PAIR)],
  // The typographer curls the apostrophe of `the cats' bed` only before a space. And what `{{% a %}}` puts in
  // ends in a line break, so that one more would end the paragraph.
  breakDiffersFromSpace: (text, offset) => text[offset - 1] === "'" || text.endsWith("%}}", offset),
  blankLines: {
    ...commonmarkBlankLines,
    // A blank line above a table does not make its list loose.
    isPlainlyLoose: (list) =>
      commonmarkBlankLines.isPlainlyLoose(list) && !hasGapIn(list, (_, below) => below.kind === "table"),
  },
  // What is indented below `: text` belongs to the definition.
  mindsIndent: true,
  predictableEmphasis: "nested",
});
