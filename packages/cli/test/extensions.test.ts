import { expect, test } from "vitest";
import { parse } from "@mdfix/core";
import { contentsOf, forEachBlock } from "@mdfix/core/internal";
import { render } from "../../../test/render";
import { format } from "../src/pipeline/format";

/** The kinds of a text's blocks and inlines. With them, the roles of markers and the forms of text tables. */
function kindsIn(text, options) {
  const kinds = [];
  forEachBlock(parse(text, options), (block) => {
    kinds.push(block.kind);
    if (block.kind === "marker") kinds.push(block.role);
    if (block.kind === "textTable") kinds.push(block.form);
    if (block.kind === "paragraph" && block.captionOf) kinds.push("caption");
    for (const { inlines } of contentsOf(block)) {
      for (const { kind, isOverlay } of inlines) if (!isOverlay || kind !== "attributes") kinds.push(kind);
    }
  });
  return kinds;
}

/** An extension, a text, what it is read as only with the extension, and the other extensions that this needs. */
const SWITCHED_ON = [
  ["allSymbolsEscapable", "a \\@ b", "escape"],
  ["backtickCodeBlocks", "````\n_a_  b\n````", "fencedCode"],
  ["bookdownEquationReferences", "a (\\#eq:b)", "label"],
  ["bookdownReferences", "a \\@ref(b)", "crossReference"],
  ["bracketedSpans", "[a]{ .b }", "span"],
  ["citations", "a @b", "citation"],
  ["definitionLists", "a\n: b", "definition"],
  ["emoji", "a :smile:", "emoji"],
  ["escapedLineBreaks", "a\\\nb", "hardBreak"],
  ["exampleLists", "(@)   a\n(@)   b", "list"],
  ["executableCode", "```{r a, b=1}\nc\n```", "fencedCode"],
  ["fancyLists", "a)   b\nb)   c", "list"],
  ["fencedCodeAttributes", "~~~~ { .a  .b }\n_c_  d\n~~~~", "fencedCode"],
  ["fencedCodeAttributes", "~~~~ {.a}\n_c_  d\n~~~~", "fencedCode"],
  ["fencedCodeBlocks", "~~~~\n_a_  b\n~~~~", "fencedCode"],
  ["fencedDivs", ":::  a\nb\n:::", "div"],
  ["footnotes", "a[^b]\n\n[^b]:   c d", "footnoteDefinition"],
  ["gridTables", "+---+\n|a  |\n+---+", "grid"],
  ["hardLineBreaks", "a\nb c d e f g h i j k l m n o p", "hardBreak"],
  ["headerAttributes", "# a {  #b }", "attributes"],
  ["inlineCodeAttributes", "`a`{ .b }", "attributes"],
  ["inlineFootnotes", "a^[b c]", "inlineNote"],
  ["inlineImages", "![a](b)", "image"],
  ["lineBlocks", "| a\n| b", "lineBlock"],
  ["mark", "==a b==", "mark"],
  ["markdownInHtmlBlocks", "<section>\n\n_a_\n\n</section>", "emphasis"],
  ["mmdTitleBlock", "Title: a\nAuthor: b\n\nc", "titleBlock"],
  ["multilineTables", "-------\na   b\n--- ---\nc   d\n\ne   f\n-------", "multiline"],
  ["nativeDivs", "<div>\n\n_a_\n\n</div>", "emphasis", { markdownInHtmlBlocks: false }],
  ["pandocTitleBlock", "% a\n% b", "titleBlock"],
  ["pipeTables", "a|b\n-|-\nc|d", "table"],
  ["quartoCrossrefs", "a @fig-b", "crossReference"],
  ["quartoInlineCode", "`{r} 1`", "inlineChunk"],
  ["quartoShortcodes", "a {{< b c >}}", "templateTag"],
  ["rawAttribute", "`<a>`{=html}", "attributes"],
  ["rawAttribute", "~~~~{=html}\n_a_  b\n~~~~", "fencedCode"],
  ["rawHtml", "a <b>c</b>", "html"],
  ["rawTex", "a \\b{c d}", "rawTex"],
  ["rmarkdownInlineCode", "`r 1`", "inlineChunk"],
  ["simpleTables", "a   b\n--- ---\nc   d", "simple"],
  ["strikeout", "~~a b~~", "strikethrough"],
  ["subscript", "a~b~", "subscript"],
  ["superscript", "a^b^", "superscript"],
  ["tableCaptions", "a|b\n-|-\nc|d\n\nTable: e", "caption"],
  ["taskLists", "* [ ] a", "taskMarker"],
  ["texMathDollars", "$$a _b_$$", "displayMath"],
  ["texMathDoubleBackslash", "\\\\(a _b_\\\\)", "math"],
  ["texMathSingleBackslash", "\\(a _b_\\)", "math"],
  ["yamlMetadataBlock", "---\na: b\n...", "frontMatter"],
];

/** These take a reading away. */
const SWITCHED_OFF = [
  ["blankBeforeBlockquote", "a\n> b", "blockquote"],
  ["blankBeforeHeader", "a\n# b", "heading"],
  ["intrawordUnderscores", "a_b_c", "emphasis"],
];

for (const [rows, readsWhen] of [
  [SWITCHED_ON, true],
  [SWITCHED_OFF, false],
]) {
  test.each(rows)("%s switches %j", async (name, sample, kind, others) => {
    const text = `${sample}\n`;
    for (const isOn of [true, false]) {
      const options = { flavor: "pandoc", lineWidth: 20, extensions: { ...others, [name]: isOn } };
      expect(kindsIn(text, options).includes(kind), `when ${isOn}`).toBe(isOn === readsWhen);
      const output = format(text, { ...options, onWarning: ({ message }) => expect.fail(message) });
      expect(await render(output, options), `when ${isOn}`).toBe(await render(text, options));
    }
  });
}
