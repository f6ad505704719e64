import { describe, expect, test } from "vitest";
import { format } from "../src";
import { fix } from "../src/pipeline/fix";

const lines = (...texts) => `${texts.join("\n")}\n`;
const ours = (text, more = {}) => format(text, { flavor: "quarto", lineWidth: 30, format: more });
const either = (text, more = {}) => ours(text, { keepLayout: "panache", ...more });

const PIPE_TABLE = lines("  | a     | b   |", "  | :---: | --- |", "  | three | c   |");
const SIMPLE_TABLE = lines("  Crop   Rows", "  ------ ------", "  Leek   12");
const RULE = lines("a", "", "-".repeat(30), "", "b");
const MATH = lines("$$", "  x = y", "$$");

describe("under Panache's layout", () => {
  test.each([
    ["an indented table with its header on the left", PIPE_TABLE],
    ["a caption that hangs", `${PIPE_TABLE}\n${lines("  : The crops of the north bed", "    in May")}`],
    ["a simple table", SIMPLE_TABLE],
    ["a full rule", RULE],
    ["indented math", MATH],
    ["two formulas indented unalike", lines("$$", "  x", "$$", "and", "$$", "\\begin{a}", "\\end{a}", "$$")],
    ["numerals aligned on the right", lines("  i. a", " ii. b", "iii. c")],
    ["the numbers of a list", lines("1. a", "3. b")],
    ["a link broken in its text", lines("Before you fire, read [the", "notes](notes.md) twice.")],
    ["a citation kept whole", lines("As is well known", "[see @leach, p. 3] clay dries.")],
    ["a break in attributes", lines("![A kiln](k.png){#fig-kiln", "width=3in}")],
    ["a mark past the width", lines("To save it press Ctrl + Shift +", "S and wait.")],
    ["text right below a fence", lines("```r", "x", "```", "Text.")],
    [
      "a definition's wide paragraph",
      lines("Term", "", ":   One.", "", "    Wedge the clay on the bat", "    until it is smooth and soft."),
    ],
  ])("%s stays, and so does ours", (_, text) => {
    expect(ours(text)).not.toBe(text);
    expect(either(text)).toBe(text);
    expect(either(ours(text))).toBe(ours(text));
  });

  test.each([
    lines("A line that is far too long to stay as it is."),
    lines("Short", "lines are joined."),
    lines("Before you fire, read [the", "notes](notes.md) _twice_."),
    lines("Wedge the  clay on the plaster", "bat."),
    lines("|a|b|", "|-|-|", "|c|d|", "", "----", "", "$$x$$"),
  ])("what is in neither layout is formatted: %j", (text) => {
    expect(either(text)).toBe(ours(text));
    expect(either(text)).not.toBe(text);
  });

  test("an edited table keeps its indent, and a new formula follows the page", () => {
    expect(either("  |a|b|\n  |-|-|\n")).toBe(lines("  | a   | b   |", "  | --- | --- |"));
    expect(either(`$$z$$\n\n${MATH}`)).toBe(`$$\n  z\n$$\n\n${MATH}`);
  });

  test("a key that is set is enforced", () => {
    expect(either(MATH, { mathIndent: 0 })).toBe(ours(MATH));
    expect(either(RULE, { thematicBreak: "---" })).toBe(ours(RULE));
    expect(either(ours(RULE), { thematicBreak: "line-width" })).toBe(RULE);
    expect(either(`${PIPE_TABLE}\n  : A\n`, { tableIndent: 0 })).toBe(`${PIPE_TABLE.replace(/^ +/gm, "")}\n: A\n`);
  });

  test("by sentences, more breaks stay, but not fewer, nor one after a named abbreviation", () => {
    const bySentence = (text) => either(text, { wrap: "sentence", abbreviations: ["acc."] });
    for (const text of ["We left at 6 p.m.\nTravel was slow.\n", "**Note.** It is hot.\n"])
      expect(bySentence(text)).toBe(text);
    expect(bySentence("One. Two.\n")).toBe("One.\nTwo.\n");
    expect(bySentence("Glaze acc.\nLeach.\n")).toBe("Glaze acc. Leach.\n");
  });
});

describe("table-indent", () => {
  const indented = (text) => ours(text, { tableIndent: 2 });
  const FLUSH = lines("| a   | b   |", "| --- | --- |");

  test("moves a table with its caption, which still fits", () => {
    const wanted = lines("  | a   | b   |", "  | --- | --- |", "", "  : The crops of the north", "  beds in May");
    expect(indented(`${FLUSH}\n: The crops of the north beds in May\n`)).toBe(wanted);
    expect(indented(wanted)).toBe(wanted);
    expect(indented(SIMPLE_TABLE.replace(/^ +/gm, ""))).toBe(ours(SIMPLE_TABLE));
  });

  test.each([
    ["below a list", `- a\n\n${FLUSH}`],
    ["in a quote", FLUSH.replace(/^\|/gm, "> |")],
    ["whose dashes reach over the end of a div", lines("::: a", "--- ---", "b   c", ":::", "", "--- ---")],
    ["that is a grid", lines("+---+", "| a |", "+---+")],
  ])("leaves a table %s", (_, text) => expect(indented(text)).toBe(text));
});

describe("--wrap without a command", () => {
  const wrapped = (text) => fix(text, { wrap: true }, { lineWidth: 30 });

  test.each([
    ["- [ ] Wedge the clay on the plaster bat.\n", lines("- [ ] Wedge the clay on the", "      plaster bat.")],
    ["[^kiln]: Fire the pots slowly for a day.\n", lines("[^kiln]: Fire the pots slowly", "         for a day.")],
    [lines("- [ ] Wedge the clay on the", "  plaster bat.")],
    [lines("Wedge the clay on that big", "bat now.")],
    [lines("Wedge the clay on that big", "bat `now`."), lines("Wedge the clay on that big bat", "`now`.")],
    [lines("Before you fire, read [the", "notes](a) twice."), lines("Before you fire, read", "[the notes](a) twice.")],
    [
      lines("- [ ] Wedge the clay on the", "  plaster bat for quite a", "  bit longer."),
      lines("- [ ] Wedge the clay on the", "      plaster bat for quite a", "      bit longer."),
    ],
    [lines("Wedge the clay on a big", "bat now."), lines("Wedge the clay on a big bat", "now.")],
  ])("%j", (before, after = before) => {
    expect(wrapped(before)).toBe(after);
    expect(wrapped(after)).toBe(after);
  });
});
