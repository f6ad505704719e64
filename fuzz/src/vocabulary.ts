import type { Flavor } from "@mdfix/core";

/** What a flavor's documents are made of. */
export interface Vocabulary {
  /** Inline syntax, and words that would start a block at the start of a line. */
  readonly inlines: readonly string[];
  /** Whole blocks, as they are. */
  readonly blocks: readonly string[];
  readonly numbers: readonly string[];
  /** Containers beyond lists and quotes: the text above, the prefix of the first line and the others, the text below. */
  readonly containers: readonly (readonly [above: string, first: string, rest: string, below: string])[];
}

export const WORDS =
  "a the kiln clay Glaze shrinks, cools. Then and but extraordinarily it's Dr. e.g. No! 2025 July 4, naïve 日本語 です。 snake_case".split(
    " ",
  );

const list = (text: string): string[] => text.split(" ¦ ");

const INLINES = list(
  "- ¦ + ¦ * ¦ # ¦ > ¦ 1. ¦ 2) ¦ --- ¦ === ¦ : ¦ | ¦ \\* ¦ &amp; ¦ `a b` ¦ `a  b` ¦ `` ` `` ¦ `a\nb` ¦ [a b](u) ¦ " +
    '[a](u "t u") ¦ [a\nb](u) ¦ ![a b](u) ¦ [ref] ¦ [a][ref] ¦ [no ref] ¦ [x] ¦ <b>a</b> ¦ https://a.b/c_d ¦ (a) ¦ 25\u00a0kg',
);
const HTML_AND_STRAYS = list(
  '_ ¦ ** ¦ __ ¦ ` ¦ ``` ¦ ~~~ ¦ \\ ¦ [ ¦ ] ¦ ( ¦ ) ¦ < ¦ $ ¦ ~ ¦ -|- ¦ [ref]: ¦ "t" ¦ <div> ¦ <br> ¦ <!-- a b --> ¦ ' +
    '<a\nb="c"> ¦ <http://a.b> ¦ <code>a  b</code> ¦ € ¦ :::',
);
const NOTES_AND_MATH = list("[^1] ¦ ~~a b~~ ¦ $a + b$ ¦ $8 ¦ $$a_1 + b_1$$");

const BLOCKS = list(
  "--- ¦ *** ¦ _ _ _ ¦ [ref]: /u ¦ [ref]: /u 'a title' ¦ ```\ncode\n\n\tmore  \n``` ¦ ~~~~ js\n```\n~~~~ ¦ " +
    "````md\n```\na\n```\n```` ¦ #  Title  ## ¦ <div>\n*a*\n</div>",
);
const NOT_IN_MDX = list("    code\n\n      more ¦ \tcode ¦ ```\nopen ¦ <!-- a\n\nb --> ¦ <pre>\n\n a\n</pre>");
const SITE_BLOCKS = list(
  "::: tip\n_a_ b\n::: ¦ ::: ¦ !!! note\n    a  b ¦ {% if a %} ¦ {{< tag a\n  b >}} ¦ $$\na_1\n+ b_1\n$$ ¦ " +
    "> [!NOTE]\n> a b ¦ Term\n: a  b ¦ *[A]: b c ¦ { .a } ¦ <<< @/a.js",
);
const FOOTNOTE = ["", "[^1]: ", "    ", ""] as const;

const COMMONMARK: Vocabulary = {
  inlines: [...INLINES, ...HTML_AND_STRAYS],
  blocks: [...BLOCKS, ...NOT_IN_MDX],
  numbers: ["1.", "1.", "2.", "9.", "10.", "1)", "007."],
  containers: [],
};

const GFM: Vocabulary = {
  ...COMMONMARK,
  inlines: [...COMMONMARK.inlines, ...NOTES_AND_MATH, ...list("[[a b]] ¦ {{ a_b }} ¦ {% a b %} ¦ www.a.b ¦ a@b.cd")],
  blocks: [...COMMONMARK.blocks, ...SITE_BLOCKS],
  containers: [FOOTNOTE],
};

const MDX: Vocabulary = {
  inlines: [...INLINES, ...list("{a * b * c} ¦ <A b={{ c: 1 }} /> ¦ <A>b  c</A> ¦ {'}'} ¦ import ¦ export")],
  blocks: [...BLOCKS, ...list("<A\n  b={() => {\n    return 1;\n\n  }}\n/> ¦ {/* a\n* b */} ¦ {1 +\n 2}")],
  numbers: COMMONMARK.numbers,
  containers: [
    ["<A>\n", "", "", "\n</A>"],
    ["<B c='d'>\n\n", "  ", "  ", "\n\n</B>"],
    ["import A from 'a';\nexport const b = {\n  c: 1,\n\n};\n\n", "", "", ""],
  ],
};

const MKDOCS: Vocabulary = {
  inlines: [...INLINES, ...list("[^1] ¦ { .a } ¦ [a](u){ .b } ¦ <br> ¦ !!!")],
  blocks: [...BLOCKS, ...list("    code ¦ *[A]: b c ¦ { .a } ¦ #Title ¦ <!-- a\n\nb -->")],
  numbers: ["1.", "1.", "2.", "10."],
  containers: [
    FOOTNOTE,
    ["!!! note\n", "    ", "    ", ""],
    ['=== "Tab"\n\n', "    ", "    ", ""],
    ["Term\n", ":   ", "    ", ""],
    ["<div markdown>\n\n", "", "", "\n\n</div>"],
  ],
};

const PANDOC: Vocabulary = {
  inlines: [
    ...INLINES,
    ...NOTES_AND_MATH,
    ...list(
      '[@a, p. 3; @b] ¦ @a ¦ ^[a _b_ c] ¦ [a b]{.c   d="e  f"} ¦ `a`{.b} ¦ `r 1 + 1` ¦ H~2~O ¦ a\\ b ¦ \\LaTeX ¦ ' +
        "\\emph{a  b} ¦ \\(a + b\\) ¦ $$\na\n+ b\n$$ ¦ {{< var a b >}} ¦ [a](b c) ¦ ![a](u){width=5} ¦ a. ¦ (i) ¦ (@) ¦ " +
        "B. ¦ ~ ¦ % ¦ ::: ¦ <br> ¦ <!-- a b --> ¦ _ ¦ ` ¦ $",
    ),
  ],
  blocks: [
    ...BLOCKS,
    ...list(
      "    code ¦ <!-- a\n\nb --> ¦ ``` {.r   #a}\nx\n``` ¦ ```{=html}\n<b>\n``` ¦ | a\n|   b ¦ \\newpage ¦ " +
        "\\begin{a}\nb  c\n\nd\n\\end{a} ¦ ## A   {#b   .c} ¦ ---\na:   1\n--- ¦ : A  caption ¦ Table: A caption ¦ " +
        "  a   b\n---   ---\n  1   _2_\n10    3 ¦ +----+---+\n|a   |b  |\n+====+===+\n|- c | d |\n+----+---+ ¦ " +
        "----------\n  a  b\n---- -----\n1    2\n     3\n\n4    5\n----------",
    ),
  ],
  numbers: [...COMMONMARK.numbers, "a.", "b)", "(i)", "A. ", "#.", "(@)"],
  containers: [
    FOOTNOTE,
    [":::{.a   #b}\n", "", "", "\n:::"],
    ["::: a\n\n", "", "", "\n\n:::"],
    ["Term\n", ": ", "  ", ""],
    ["Term\n\n", "~   ", "    ", ""],
    ["<div>\n", "", "", "\n</div>"],
    ["<details>\n\n", "", "", "\n\n</details>"],
  ],
};

const DEFINITION = ["Term\n", ": ", "  ", ""] as const;

const MYST: Vocabulary = {
  inlines: [...INLINES, ...NOTES_AND_MATH, ...list("{sub}`a b` ¦ % ¦ +++ ¦ (a)= ¦ :a: ¦ ~ ¦ ::: ¦ <br>")],
  blocks: [
    ...BLOCKS,
    ...list(
      "    code ¦ % a  comment ¦ +++ ¦ (a)= ¦ :a: b  c\n:d: e ¦ $$\na_1\n+ b_1\n$$ ¦ ```{code} c\n* a\n``` ¦ :::{math}\na  _b_\n:::",
    ),
  ],
  numbers: COMMONMARK.numbers,
  containers: [
    FOOTNOTE,
    DEFINITION,
    ["``````{note}\n", "", "", "\n``````"],
    ["``````{admonition} A title\n:class: tip\n\n", "", "", "\n\n``````"],
    [":::{tip}\n", "", "", "\n:::"],
  ],
};

const HUGO: Vocabulary = {
  inlines: [...INLINES, ...list("[^1] ¦ ~~a b~~ ¦ {{< tag a  b >}} ¦ <br> ¦ {.a} ¦ www.a.b")],
  blocks: [...BLOCKS, ...list("    code ¦ {.a} ¦ {{< tag >}} ¦ {{< data >}}\n* a = 1\nb  _c_\n{{< /data >}}")],
  numbers: COMMONMARK.numbers,
  containers: [
    FOOTNOTE,
    DEFINITION,
    ["{{< note >}}\n", "", "", "\n{{< /note >}}"],
    ["{{< note >}}\n\n", "", "", "\n\n{{< /note >}}"],
  ],
};

const JEKYLL: Vocabulary = {
  inlines: [...INLINES, ...list('[^1] ¦ ~~a b~~ ¦ {{ a | upcase }} ¦ <br> ¦ *a*{: .b} ¦ "a" ¦ \\\\ ¦ ^ ¦ $$a_1$$')],
  blocks: [
    ...BLOCKS,
    ...list("    code ¦ {: .a} ¦ ^ ¦ *[A]: b c ¦ a | b\nc | d ¦ {% assign b = 1 %} ¦ $$\na_1\n+ b_1\n$$"),
  ],
  numbers: COMMONMARK.numbers,
  containers: [
    FOOTNOTE,
    DEFINITION,
    ['<div markdown="1">\n', "", "", "\n</div>"],
    ["<div>\n\n", "", "", "\n\n</div>"],
    ["{% if a %}\n", "", "", "\n{% endif %}"],
  ],
};

const MDSVEX: Vocabulary = {
  inlines: [...INLINES, ...list("{a + b} ¦ {@html a} ¦ <A b={c} /> ¦ ~~a b~~")],
  blocks: BLOCKS,
  numbers: COMMONMARK.numbers,
  containers: [
    ["{#if a}\n", "", "", "\n{/if}"],
    ["<A>\n\n", "", "", "\n\n</A>"],
  ],
};

const VOCABULARIES: Partial<Record<Flavor, Vocabulary>> = {
  commonmark: COMMONMARK,
  mdx: MDX,
  mdsvex: MDSVEX,
  myst: MYST,
  hugo: HUGO,
  jekyll: JEKYLL,
  mkdocs: MKDOCS,
  pandoc: PANDOC,
  quarto: PANDOC,
  rmarkdown: PANDOC,
  multimarkdown: PANDOC,
};

/** A flavor without words of its own gets GitHub's. */
export function vocabularyOf(flavor: Flavor): Vocabulary {
  return VOCABULARIES[flavor] ?? GFM;
}
