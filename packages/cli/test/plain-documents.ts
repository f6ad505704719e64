import fc from "fast-check";

const list = (text) => text.split(" ¦ ");
const oneOf = (text) => fc.constantFrom(...list(text));
const mostly = (weight, common, rare) => fc.oneof({ weight, arbitrary: common }, { weight: 1, arbitrary: rare });

const PLAIN_WORD = oneOf(
  "a ¦ the ¦ kiln ¦ Glaze ¦ shrinks, ¦ cools. ¦ extraordinarily ¦ cats' ¦ naïve ¦ печь ¦ “so” ¦ snake_case ¦ (a) ¦ " +
    "*a ¦ b* ¦ `a` ¦ `a b c` ¦ `a\nb` ¦ [a b](u) ¦ [a\n`b]` c](u_(v)) ¦ [ref] ¦ [two words] ¦ [a b][ref] ¦ Note: ¦ 7",
);

/** Plain only in some places, or nearly plain. */
const EDGY_WORD = oneOf(
  "- ¦ + ¦ * ¦ # ¦ > ¦ 1. ¦ 2) ¦ -- ¦ --- ¦ === ¦ : ¦ | ¦ -|- ¦ ( ¦ ) ¦ … ¦ « ¦ → ¦ < ¦ <= ¦ ! ¦ ~ ¦ ~~a ¦ ^ ¦ % ¦ @ann ¦ a=1 ¦ " +
    "import ¦ export ¦ key:: ¦ **Status:** ¦ July 4, 2008 ¦ 4th of July 2008 ¦ _a_ ¦ __a__ ¦ a_ ¦ **a** ¦ \\* ¦ \\_ ¦ \\ ¦ " +
    "&amp; ¦ $a ¦ b$ ¦ $$ ¦ {{ ¦ }} ¦ {.a} ¦ <br> ¦ <b> ¦ <pre> ¦ <!-- ¦ --> ¦ ` ¦ `` ` `` ¦ `a  b` ¦ `a \nb` ¦ `a\n b` ¦ " +
    "`a\\\nb` ¦ `a'\nb` ¦ `a very long piece\nof code indeed` ¦ `<Tag>` ¦ `</Tag>` ¦ `}}` ¦ `$$` ¦ `<!-- toc -->` ¦ " +
    "[ ¦ ] ¦ [ ] ¦ [x] ¦ [^1] ¦ [^a b] ¦ [ref]: ¦ [a]  [b] ¦ [no ref] ¦ [TWO\nwords][] ¦ [a][two words] ¦ [a][b][two words] ¦ [[a b]] ¦ " +
    '[a b]( ¦ [a b](u "t") ¦ ![a b](u) ¦ [!NOTE] ¦ [TOC] ¦ https://a.b/c ¦ www.a.b ¦ a@b.cd ¦ :smile: ¦ 日本 ¦ 25\u00a0kg ¦ "t" ¦ \t',
);

const gap = mostly(
  30,
  fc.constantFrom(" ", " ", " ", " ", "\n"),
  fc.constantFrom("", "  ", " \n", "  \n", "\n ", "\n     "),
);
const word = fc.tuple(mostly(14, PLAIN_WORD, EDGY_WORD), gap);
const text = fc.array(word, { minLength: 1, maxLength: 14 }).map((words) => words.flat().slice(0, -1).join(""));

const PLAIN_BLOCK = oneOf(
  "```\ncode\n\n  more \n \n``` ¦ ```rust a\nb\n``` ¦ ```\n``` ¦ [ref]: /u ¦ [two words]:#a\n[ref]: b",
);
const OTHER_BLOCK = oneOf(
  "--- ¦ *** ¦ ---\na: b ¦ +++ ¦ > a\nb ¦ > [two\n> words] c ¦ a | b\n-|-\n[ref] | _c_ ¦     code ¦ \tcode ¦  a ¦ : a ¦ " +
    "``` a\nb\n``` ¦ ~~~ ¦ ``` ¦ ```{note}\na  b\n``` ¦ ```\n---\n$$\n}}\n</pre>\n``` ¦ ```\n````\n``` ¦ # a # ¦ #  a ¦ # ¦ " +
    "<div> ¦ <div><pre> ¦ <!-- ¦ --> ¦ <Tag> ¦ </Tag> ¦ { ¦ } ¦ $$ ¦ {{ a ¦ {{< a >}} ¦ {{< /a >}} ¦ ::: a ¦ ::: ¦ !!! note ¦ " +
    "<!-- prettier-ignore --> ¦ <!-- mdfix-ignore-start --> ¦ <!-- mdfix-ignore-end --> ¦ <!-- toc --> ¦ <!-- tocstop --> ¦ " +
    "<!-- a-disable-next-line --> ¦ [^1]: a ¦ [ref]: /u 't' ¦ [ref]: <a ¦ Title: a\nDate: b ¦ import a from 'b' ¦ - ¦ (a)= ¦ % a",
);

const blockGap = mostly(12, oneOf("\n\n ¦ \n\n ¦ \n"), fc.constantFrom("\n\n\n", "\n \n", "\n\t\n", " \n\n"));

function join(parts, gaps) {
  return parts.reduce((joined, part, index) => joined + gaps[index % gaps.length] + part);
}

function blocks(depth, most) {
  const heading = text.map((title) => `## ${title.replaceAll("\n", " ")}`);
  const quote = () =>
    fc.tuple(blocks(depth + 1, 2), oneOf(">  ¦ >  ¦ >")).map(([inner, marker]) => inner.replace(/^/gm, marker));
  const choices = [text, text, text, PLAIN_BLOCK, ...(depth === 0 ? [heading, quote()] : [])];
  const block = mostly(depth === 0 ? 7 : 30, fc.oneof(...choices, ...(depth < 3 ? [items(depth)] : [])), OTHER_BLOCK);
  const some = (part, maxLength) => fc.array(part, { minLength: 1, maxLength });
  return fc.tuple(some(block, most), some(blockGap, 3)).map(([parts, gaps]) => join(parts, gaps));
}

function items(depth) {
  const item = fc.record({
    first: text,
    more: mostly(
      2,
      fc.constant(""),
      fc.tuple(blockGap, blocks(depth + 1, 2)).map((parts) => parts.join("")),
    ),
    indent: mostly(8, fc.constant(""), fc.constantFrom(" ", "  ", "    ")),
    spaces: mostly(6, fc.constant(" "), fc.constantFrom("  ", "   ", "     ", "\t")),
    shift: mostly(6, fc.constant(0), fc.constantFrom(-9, -1, 1, 2)),
    step: fc.constantFrom(0, 1, 1, 2),
  });
  const marker = oneOf("- ¦ - ¦ * ¦ + ¦ 1. ¦ 1. ¦ 1) ¦ 9. ¦ 01.");
  return fc.tuple(marker, fc.array(item, { minLength: 1, maxLength: 3 }), blockGap).map(([opening, all, between]) =>
    all
      .map(({ first, more, indent, spaces, shift, step }, index) => {
        const prefix = indent + opening.replace(/[1-9]/, (digit) => Number(digit) + index * step) + spaces;
        return prefix + (first + more).replace(/\n(?!\n)/g, "\n".padEnd(prefix.length + 1 + shift));
      })
      .join(between),
  );
}

/** Takes the indentation off one line. */
function withLazyLine(document, place) {
  let index = 0;
  return document.replace(/^ +/gm, (indent) => (index++ === place ? "" : indent));
}

/** Documents that are mostly plain blocks, with much that only looks so. */
export const plainDocuments = fc
  .tuple(blocks(0, 6), fc.integer({ min: 0, max: 20 }), oneOf("\n ¦ \n ¦ \n ¦  ¦ \n\n ¦ \n "))
  .map(([document, place, ending]) => withLazyLine(document, place) + ending);
