import { HtmlRenderer, Parser } from "commonmark";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { normalizeHtml } from "../../../fuzz/src/oracles/html";
import { format } from "../src";

const word = fc.constantFrom(
  ..."a kiln extraordinarily it's 日本語 - + * # > 1. 2) --- === : a|b \\* &amp; _x_ __y__ *z* (a) <b> </b> [x] [ref]".split(
    " ",
  ),
  ...["`a b`", "[a b](u)", '![a](u "t u")', "<http://a.b>", "_a b_", "**a _b_**"],
);
const gap = fc.constantFrom(" ", " ", " ", " ", "  ", "\n", "  \n", "\\\n");
const paragraph = fc
  .array(fc.tuple(word, gap), { minLength: 1, maxLength: 20 })
  .map((words) => `Then ${words.flat().join("")}end.`);
const prefixed = (first, rest) => (text) => first + text.replaceAll("\n", `\n${rest}`);

const { blocks } = fc.letrec((tie) => ({
  blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }).map((each) => each.join("\n\n")),
  block: fc.oneof(
    { maxDepth: 3 },
    paragraph,
    fc.constantFrom(
      "***",
      "Title\n=====",
      "##  Title ##",
      "[ref]: /u",
      "~~~~ js\n\ta  \n```\n~~~~",
      "<div>\n*a*\n</div>",
    ),
    tie("blocks").map(prefixed("> ", "> ")),
    fc
      .tuple(
        fc.constantFrom("* ", "+   ", "1. ", "9)  "),
        fc.array(tie("blocks"), { minLength: 1, maxLength: 3 }),
        fc.constantFrom("\n", "\n\n"),
      )
      .map(([marker, items, between]) => items.map(prefixed(marker, " ".repeat(marker.length))).join(between)),
  ),
}));

const markdownIt = new MarkdownIt({ html: true });
const RENDERERS = {
  commonmark: (text) => new HtmlRenderer().render(new Parser().parse(text)),
  gfm: (text) => markdownIt.render(text),
};

test.each([12, 30, 80])("at width %i, the output is stable and renders as the input does", (lineWidth) => {
  const keepsPromises = (text) => {
    for (const [flavor, render] of Object.entries(RENDERERS)) {
      const warnings = [];
      const output = format(text, { flavor, lineWidth, onWarning: ({ code }) => warnings.push(code) });
      expect(warnings).toEqual([]);
      expect(format(output, { flavor, lineWidth })).toBe(output);
      expect(normalizeHtml(render(output)), flavor).toBe(normalizeHtml(render(text)));
    }
  };
  fc.assert(
    fc.property(
      blocks.map((text) => `${text}\n`),
      keepsPromises,
    ),
    { seed: lineWidth, numRuns: 300 },
  );
});
