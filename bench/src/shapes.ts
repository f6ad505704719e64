/** Makes a document of about `size` characters. */
export type Shape = (size: number) => string;

/** Joins numbered pieces until the size is reached. */
function numbered(piece: (index: number) => string): Shape {
  return (size) => {
    let text = "";
    for (let index = 0; text.length < size; index++) text += piece(index);
    return text;
  };
}

const repeated = (piece: string): Shape => numbered(() => piece);

function around(before: string, shape: Shape, after = ""): Shape {
  return (size) => before + shape(size) + after;
}

function halves(first: Shape, second: Shape): Shape {
  return (size) => first(size / 2) + second(size / 2);
}

const frontMatter = (yaml: Shape): Shape => around("---\n", yaml, "---\n\n");

const UNCLOSED = [
  "[",
  "[a](",
  "[a](<",
  '[a](b "',
  "![",
  "[[",
  "[^",
  "^[",
  "*a ",
  "_a ",
  "*a_ ",
  "~~a ",
  "<",
  "<a b='",
  "<!--",
  "$a ",
  "$$a ",
  "\\[ ",
  "{{",
  "{",
  '{a="',
  "\\a{",
  "@",
  "www.",
  "&",
  "]:",
  "{%",
  ": ",
];
const UNCLOSED_LINES = [
  ":::",
  "::: a",
  "```a",
  "---\na",
  "$$",
  "<div>",
  "<pre>",
  "{{",
  "\\begin{a}",
  "!!! note",
  "| a",
  "+--+",
  ": a",
  "[a]:",
  "import {",
];

/** Inputs on which a careless parser or formatter takes more than linear time. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  "one paragraph": repeated("Some _words_ and `code`, e.g. a [link](u).\n"),
  "one line": repeated("Some _words_ and `code`. A [link.](u) Next, ![a](b) "),
  "foreign lines": repeated("% a\n@b c d e\n**F:** g\nh | i\n"),
  "borders in a code span": around("`", repeated("a\n|-|\n"), "`"),
  "unclosed shortcodes": repeated("{{< a >}}\nb\n:::c\n<Def>\n<%\n"),
  "unclosed generated regions": repeated("<!-- BEGIN generated -->\n"),
  "items with unclosed elements": repeated("- <div>\n"),
  "one word": repeated("a"),
  "one heading": around("# ", repeated("a # ")),
  spaces: around("a", repeated(" "), "b"),
  "blank lines": around("- a", repeated("\n"), "  b"),
  backslashes: around("a ", repeated("\\"), " b"),
  "one table": around("|a|b|\n|-|-|\n", repeated("|_c_|d|\n")),
  "one wide table": (size) => `${"|a".repeat(size / 4)}|\n${"|-".repeat(size / 4)}|\n`,
  "one huge cell": halves(around("|", repeated("a "), "|b|\n|-|-|\n"), repeated("|c|d|\n")),
  "one list": repeated("* item\n"),
  "one loose list": numbered((index) => `${index}. item\n\n`),
  "many lists": repeated("* a\n+ b\n"),
  "one quote": repeated("> a\nlazy `b\n c`\n"),
  "nested quotes": repeated(">"),
  "nested lists": repeated("- + "),
  staircase: numbered((index) => `${"  ".repeat(index % 90)}* a\n`),
  "nested emphasis": halves(repeated("_a "), repeated("a_ ")),
  "nested brackets": halves(repeated("["), repeated("]")),
  "words like markers": around("a ", repeated("- ")),
  "backtick runs": numbered((index) => `a${"`".repeat(index + 1)}`),
  "fences behind text": repeated("a```\n```\n"),
  "one backtick run": around("a", repeated("`")),
  ...Object.fromEntries(UNCLOSED.map((mark) => [`unclosed ${mark}`, around("a ", repeated(mark))])),
  ...Object.fromEntries(UNCLOSED_LINES.map((line) => [`lines of ${line.replace("\n", " ")}`, repeated(`${line}\n`)])),
  ...Object.fromEntries(
    UNCLOSED_LINES.map((line) => [`blocks of ${line.replace("\n", " ")}`, repeated(`${line}\n\n`)]),
  ),
  definitions: halves(
    numbered((index) => `[a${index}] `),
    numbered((index) => `\n\n[a${index}]: u`),
  ),
  "run of definitions": numbered((index) => `[a${index}]: u\n`),
  footnotes: halves(
    numbered((index) => `a[^${index}] `),
    numbered((index) => `\n\n[^${index}]: b`),
  ),
  "YAML keys": frontMatter(numbered((index) => `k${index}: a\n`)),
  "YAML keys in braces": frontMatter(
    around(
      "a: {",
      numbered((index) => `k${index}: a, `),
      "z: a}\n",
    ),
  ),
  "YAML anchors": frontMatter(numbered((index) => `k${index}: &a${index} b\nl${index}: *a${index}\n`)),
  "YAML empty values": frontMatter(numbered((index) => `k${index}:\n`)),
  "YAML references": halves(
    frontMatter(
      around(
        "references:\n",
        numbered((index) => `- id: k${index}\n`),
      ),
    ),
    numbered((index) => `@j${index} `),
  ),
  "chunk options": around(
    "```{r}\n",
    numbered((index) => `#| k${index}: a\n`),
    "```\n",
  ),
  "chunk arguments": around(
    "```{r",
    numbered((index) => `, k${index}=1`),
    "}\n```\n",
  ),
  chunks: numbered((index) => `\`\`\`{r c${index}}\n\`\`\`\n\n@fig-d${index}\n\n`),
  "dead anchors": numbered((index) => `## Part ${index}\n\n[a](#parts-${index})\n\n`),
  "dead links": numbered((index) => `[a](gone-${index}.md)\n`),
  "dead labels": numbered((index) => `[a][m${index}]\n\n[l${index}]: u\n\n`),
  "named ignore comments": repeated("<!-- mdfix-ignore-next-line empty-link -->\n[a]() [b]()\n\n"),
  "findings on one line": repeated("(a)[b.md] []() &nope; a , "),
  "conflict markers": repeated("<<<<<<< a\nb\n=======\n"),
  "labelled lines": repeated("**Status:** a\n"),
  shortcodes: halves(repeated("{{< a >}}\n"), repeated("{{< /b >}}\n")),
  directives: repeated(":::{note}\n:a: b\n{ref}`c`\n"),
  "attribute lines": repeated("a\n{: .b}\n"),
  headings: repeated("## Same\n"),
  "display math": repeated("a $$b$$ "),
  "ignore comments": repeated("<!-- mdfix-ignore-start -->\n* a\n"),
  CJK: repeated("日本語の文です。"),
  "CJK lines": repeated("日本語\n"),
  emoji: repeated("👩‍🍳🇮🇸 "),
  // The first block trips it for GitHub, and the second for Pandoc.
  "guard trips": repeated("[a]: _=\n\t[^1]:`--\n\nText.\n\n|\nit|\n-|-\n\nText.\n\n"),
};
