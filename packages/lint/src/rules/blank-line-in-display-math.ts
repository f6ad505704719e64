import { defineRule } from "../rule";
import { proseMatches, textsWith } from "../symbols/prose";

const BLANK_LINE = /(?:\r\n?(?!\n)|\n)[ \t>]*[\r\n]/;
/** Prices and the shell's `$$` have none of these between them. */
const LOOKS_LIKE_MATH = /[\\=^_+]/;
const MAX_FORMULA_LENGTH = 5000;

/** A blank line ends the paragraph, and with it the search for the closing `$$`. */
export const blankLineInDisplayMath = defineRule({
  name: "blank-line-in-display-math",
  summary: "A formula between `$$` has a blank line in it.",
  explanation: "For Pandoc that ends the paragraph, so the dollar signs and the TeX are rendered as text.",
  codes: { "blank-line-in-display-math": "warning" },
  requires: ["texMathDollars"],
  where: "endsMathAtBlankLine",
  example: { flavor: "pandoc", text: "$$\nw = 2\n\nh = 3\n$$\n" },
  check({ document, index, report }) {
    const spare = proseMatches(textsWith(index, "$$"), /(?<!\$)\$\$(?!\$)/g).map(({ at }) => at);
    for (let at = 0; at + 1 < spare.length; at++) {
      const [opener, closer] = [spare[at]!, spare[at + 1]!];
      const between = document.source.slice(opener.end, closer.start);
      if (between.length > MAX_FORMULA_LENGTH || !BLANK_LINE.test(between) || !LOOKS_LIKE_MATH.test(between)) continue;
      report(opener, "Display math is cut off by a blank line", {
        help: "remove the blank lines between the two '$$'",
        notes: [{ at: closer, message: "It seems to end here" }],
      });
      at++;
    }
  },
});
