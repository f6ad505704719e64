import { describe, expect, test } from "vitest";
import { convertFootnotes, renumberLists, repairCodeEmphasis, repairHeadings, replaceEllipsis } from "../src";

const withCrlf = (text) => text.replaceAll("\n", "\r\n");
const ignored = (text) => `<!-- mdfix-ignore-start -->\n\n${text}\n<!-- mdfix-ignore-end -->\n`;

/** Each case also runs twice, with CRLF, and inside an ignored region. */
function changes(repair, cases) {
  test.each(cases)("%j becomes %j", (input, output) => {
    expect(repair(input)).toBe(output);
    expect(repair(output)).toBe(output);
    expect(repair(withCrlf(input))).toBe(withCrlf(output));
    expect(repair(ignored(input))).toBe(ignored(input));
  });
}

function leaves(repair, inputs) {
  test.each(inputs)("%j stays", (input) => expect(repair(input)).toBe(input));
}

function warns(repair, input, warning, options = {}) {
  test(`${JSON.stringify(input)} stays, with a warning`, () => {
    const warnings = [];
    expect(repair(input, { ...options, onWarning: (found) => warnings.push(found) })).toBe(input);
    expect(warnings).toMatchObject([warning]);
  });
}

describe("repairHeadings", () => {
  changes(repairHeadings, [
    ["#Title\n\nText.\n", "# Title\n\nText.\n"],
    ["a\n\n###two words\n\nb\n", "a\n\n### two words\n\nb\n"],
    ["#getting started\n", "# getting started\n"],
    ["##1. Scope\n", "## 1. Scope\n"],
    ["##Title##\n", "## Title\n"],
    ["#Learn C#\n", "# Learn C#\n"],
    ["#Fix for #12\n", "# Fix for #12\n"],
    ["#概要\n", "# 概要\n"],
    ["> #Title\n>\n> a\n", "> # Title\n>\n> a\n"],
    ["- a\n\n  ##Title\n", "- a\n\n  ## Title\n"],
  ]);
  leaves(repairHeadings, [
    "#123\n",
    "#123 is fixed\n",
    "#Rust #WebAssembly\n",
    "#Title\ntext\n",
    "#Title\n- a\n",
    "#######Seven\n",
    "\\#Title\n",
    "#[derive(Debug)]\n",
    "#!/bin/sh\n",
    "#include <a.h>\n",
    "#FFAA00\n",
    "- #General\n- #Random\n",
    "    #Code\n",
  ]);
  warns(repairHeadings, "a\n\n#todo\n", { code: "ambiguous-heading", line: 3 });
});

describe("renumberLists", () => {
  const nine = "1. a\n2. a\n3. a\n4. a\n5. a\n6. a\n7. a\n8. a\n9. a\n";
  changes(renumberLists, [
    ["4. a\n4. b\n", "1. a\n2. b\n"],
    ["0) a\n0) b\n", "1) a\n2) b\n"],
    ["3. a\n   1. x\n   1. y\n3. b\n   1. z\n", "1. a\n   1. x\n   2. y\n2. b\n   1. z\n"],
    ["1. a\n  1. x\n  1. y\n1. b\n  4. z\n", "1. a\n  1. x\n  2. y\n2. b\n  1. z\n"],
    ["100. a\n    - lazy\n", "1.   a\n    - lazy\n"],
    ["7.\n\n        code\n", "1.\n\n        code\n"],
    ["> 2. a\n> 2. b\n", "> 1. a\n> 2. b\n"],
    [`${nine}1. b\n   c\n\n   ~~~\n    x\n   ~~~\n`, `${nine}10. b\n    c\n\n    ~~~\n     x\n    ~~~\n`],
    ["10. a\n    - b\n", "1. a\n   - b\n"],
    [`${nine}1.  b\n    c\n`, `${nine}10. b\n    c\n`],
    ["100. a\n\n    code\n", "1.   a\n\n    code\n"],
    ["10. a\n   11. b\n", "1.  a\n   2. b\n"],
    ["5.\n5. b\n", "1.\n2. b\n"],
    ["1. a\n\nText.\n\n2. b\n", "1. a\n\nText.\n\n1. b\n"],
    ["1. a\n\n# H\n\n2. b\n\n---\n\n3. c\n", "1. a\n\n# H\n\n1. b\n\n---\n\n1. c\n"],
    ["1. a\n\n```\n7. x\n```\n\n1. b\n", "1. a\n\n```\n7. x\n```\n\n2. b\n"],
    ["1. a\n\n|x|\n|-|\n\n1. b\n", "1. a\n\n|x|\n|-|\n\n2. b\n"],
    ["1. a\n- x\n5. b\n", "1. a\n- x\n2. b\n"],
  ]);
  leaves(renumberLists, ["1. a\n\n<!-- -->\n\n1. b\n", "1. a\n1) b\n", "It was in\n1984. Then\n", "1.\ta\n2.\tb\n"]);
});

describe("replaceEllipsis", () => {
  changes(replaceEllipsis, [
    ["Wait... what.... no......\n", "Wait… what…. no……\n"],
    ["# So...\n\n> - *a...* [...] and/or...\n", "# So…\n\n> - *a…* […] and/or…\n"],
    ["|a...|`b...`|\n|-|-|\n", "|a…|`b...`|\n|-|-|\n"],
    ["[a](b/c)...then <b>x</b>...y\n", "[a](b/c)…then <b>x</b>…y\n"],
    ["<code>a...b</code> c...\n", "<code>a...b</code> c…\n"],
    ['<a name="x">so...\n', '<a name="x">so…\n'],
    ["[^1]: Note...\n", "[^1]: Note…\n"],
  ]);
  leaves(replaceEllipsis, [
    "`a...` $1...n$ {{ f(...a) }} \\...\n",
    '[a...](v1...v2 "b...") ![c...](d) [e...][f]\n',
    "<https://example.org/a...b> https://example.org/a... s3://a...b\n",
    "./... src/.../a.c /usr/lo... C:\\Pro...\\a compare/v1...v2\n",
    '[a...]: b...c "d..."\n',
    "---\na: b...\n---\n\n    c...\n\n<div>d...</div>\n",
  ]);
});

describe("convertFootnotes", () => {
  const list = "\n\n1. One\n2. Two\n";
  changes(convertFootnotes, [
    [`B.2 no. Bee.2 Ay!1 Again.2${list}`, "B.2 no. Bee.[^1] Ay![^2] Again.[^1]\n\n[^1]: Two\n[^2]: One\n"],
    [`A few types 2:${list}`, "A few types[^1]:\n\n[^1]: Two\n[^2]: One\n"],
    [`> - **Tip.**1 “So.”2${list}`, "> - **Tip.**[^1] “So.”[^2]\n\n[^1]: One\n[^2]: Two\n"],
    [`|a|\n|-|\n|\`x\`.1|${list}`, "|a|\n|-|\n|`x`.[^1]|\n\n[^1]: One\n[^2]: Two\n"],
    ["Tip.2\n\n1. One\n\n1. Two\n   more\n\n   Next\n", "Tip.[^1]\n\n[^1]: Two\n    more\n\n    Next\n\n[^2]: One\n"],
    ["Tip.10 Not.2\n\n1. One\n10. Ten", "Tip.[^1] Not.2\n\n[^1]: Ten\n[^2]: One"],
    ["Tip.1\n1. [One]\n\n[one]: u\n", "Tip.[^1]\n\n[^1]: [One]\n\n[one]: u\n"],
    [`Old.[^1] New.1\n\n[^1]: Old${list}`, "Old.[^1] New.[^2]\n\n[^1]: Old\n\n[^2]: One\n[^3]: Two\n"],
    [`Half.[^2] Done.1${list}`, "Half.[^1] Done.[^2]\n\n[^1]: Two\n[^2]: One\n"],
  ]);
  leaves(convertFootnotes, [
    `It is 3.1 mm, v1.2 or 1.x.2 or 2.0-rc.1 in Fig.1 and 0..2${list}`,
    `# Tip.1${list}`,
    `See (1) and (a tip.2 here)${list}`,
    `Step 1: go. Lemma 2: so. A depth of 2: see RFC 1: it is 1 in 2: at 1:30${list}`,
    `\`a.1 \` [b.1 ](c) https://example.org/d.1 &amp;1${list}`,
    `Tip.3${list}`,
    `Tip.1${list}\nMore text.\n`,
    "Tip.1\n\n1. [ ] Task\n",
  ]);
  warns(convertFootnotes, "Tip.1\n\n1. a\n2. b\n2. c\n", { code: "footnotes-not-converted", line: 3 });
  warns(convertFootnotes, `Tip.1${list}`, { code: "footnotes-not-converted" }, { flavor: "commonmark" });

  test("keeps the numbers that an ignored block cites", () => {
    const kept = ignored("Kept.1\n");
    expect(convertFootnotes(`${kept}\nTip.2${list}`)).toBe(`${kept}\nTip.[^2]\n\n[^1]: One\n[^2]: Two\n`);
  });
});

describe("repairCodeEmphasis", () => {
  changes(repairCodeEmphasis, [
    ["`Pot`** sizes (in **`pot.ini`**)**\n", "**`Pot` sizes (in `pot.ini`)**\n"],
    ["**Use **`a`** here** and **this**\n", "**Use `a` here** and **this**\n"],
    ["# *see *`a`* too*\n", "# *see `a` too*\n"],
    ["> - __Run __`a` now\n", "> - __Run `a`__ now\n"],
    ["**Use ****`a`**** here**\n", "**Use `a` here**\n"],
    ["**a**`b`**c**\n", "**a`b`c**\n"],
    ["***The ***`a`*** flag ***is\n", "***The `a` flag*** is\n"],
    ["|a|\n|-|\n|`b`** c**|\n", "|a|\n|-|\n|**`b` c**|\n"],
  ]);
  leaves(repairCodeEmphasis, [
    "**`a`** and **`b`**\n",
    "**Use** `a` **here**\n",
    "`a`**s**\n",
    "*name*`=`*value*\n",
    "`a`* and `b`*\n",
    "`a`*`b`*`c`\n",
    "`**a **`\n",
    "`a`\\*\\* b\\*\\*\n",
    "`a`** b\n",
    "**a *`b`* c**\n",
  ]);
  warns(repairCodeEmphasis, "x`a`** b**\n", { code: "ambiguous-emphasis", line: 1 });
});
