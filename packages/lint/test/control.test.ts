import { describe, expect, test } from "vitest";
import { applyFixes, lint, type LintOptions } from "../src";
import { found } from "./workspace";

describe("choosing rules", () => {
  const text = "---\na: [\n---\n\n# A\n\n### B &nope;\n\n[^n]: x\n\n[u]: https://a.org\n";
  const [YAML, LEVEL, ENTITY, NOTE, LABEL] = [
    "yaml-parse-error",
    "heading-hierarchy",
    "html-entities",
    "unused-footnote-id",
    "unused-definition-label",
  ];

  test.each<[LintOptions, string[]]>([
    [{}, [YAML, LEVEL, ENTITY, NOTE, LABEL]],
    [{ select: [] }, [YAML]],
    [{ select: [], rules: { [YAML]: false } }, []],
    [{ select: [LEVEL, NOTE], rules: { [LEVEL]: false } }, [YAML, LEVEL, NOTE]],
    [{ select: [LEVEL], extendSelect: ["unused-definitions"], ignore: [NOTE, YAML] }, [YAML, LEVEL, LABEL]],
    [{ rules: { [ENTITY]: false, "unused-definitions": false }, extendSelect: [LABEL] }, [YAML, LEVEL, LABEL]],
    [{ extendSelect: [LEVEL], ignore: [LEVEL, "unused-definitions"] }, [YAML, ENTITY]],
  ])("%j", (options, codes) => {
    expect(lint(text, options).map(({ code }) => code)).toEqual(codes);
  });

  test("a code's severity wins over its rule's", () => {
    const rules = { "unused-definitions": "error", [NOTE]: "info" } as const;
    expect(lint(text, { rules }).map(({ severity }) => severity)).toEqual(
      "warning warning warning info error".split(" "),
    );
  });
});

describe("comments", () => {
  const [A, B, ENTITY] = ["undefined-anchor #a", "undefined-anchor #b", "html-entities &nope;"];

  test.each([
    ["<!-- mdfix-ignore-next-line -->\n[x](#a) &nope;\n[x](#b)\n", [B]],
    ["<!-- mdfix-ignore-next-line undefined-anchor -->\r\n\r\n[x](#a) &nope;\r\n", [ENTITY]],
    ["> [x](#a) <!-- mdfix-ignore-next-line undefined-anchor, html-entities -->\n>\n> [x](#b) &nope;\n", [A]],
    [
      "<!-- mdfix-ignore-next-line html-entities -->\n<!-- mdfix-ignore-next-line undefined-anchor -->\n[x](#a) &nope;",
      [],
    ],
    ["<!-- mdfix-ignore-next-line -->\n\n|a|\n|-|\n|[x](#a)|\n\n[x](#b)\n", [B]],
    ["`<!-- mdfix-ignore-next-line -->`\n[x](#a)\n", [A]],
    ["```\n<!-- mdfix-ignore-start -->\n```\n\n[x](#a)\n", [A]],
    ["<!-- panache-ignore-start html-entities -->\n\n[x](#a) &nope;\n", [A]],
    ["<!-- mdfix-ignore-format-start -->\n\n[x](#a)\n", [A]],
    [
      "<!-- mdfix-ignore-lint-start undefined-anchor -->\n<!-- mdfix-ignore-lint-start -->\n<!-- mdfix-ignore-lint-end -->\n" +
        "[x](#a) &nope;\n<!-- mdfix-ignore-lint-end -->\n[x](#b)\n",
      [ENTITY, B],
    ],
    ["<!-- markdownlint-disable -->\n[x](#a) &nope;\n<!-- markdownlint-enable md051 -->\n[x](#b)\n", [ENTITY, B]],
    ["<!-- markdownlint-disable MD013 -->\n[x](#a)\n", [A]],
    ["[x](#a) <!-- rumdl-disable-line link-fragments -->\n[x](#b)\n", [B]],
    ["<!-- markdownlint-disable-next-line links -->\n[x](#a)\n[x](#b)\n", [B]],
    ["[x](#a)\n\n<!-- rumdl-disable-file MD051 -->\n", []],
    ['[x](#a)\n\n<!-- markdownlint-configure-file {\n"MD013": true, "MD051": false } -->\n', []],
    [
      "<!-- markdownlint-capture -->\n<!-- markdownlint-disable -->\n[x](#a)\n<!-- markdownlint-restore -->\n[x](#b)\n",
      [B],
    ],
  ])("%j leaves %j", (text, expected) => {
    expect(found({ "a.md": text })).toEqual(expected);
  });

  test("MDX has its own form", () => {
    expect(found({ "a.mdx": "{/* mdfix-ignore-next-line undefined-anchor */}\n\n[x](#a)\n\n[x](#b)\n" })).toEqual([B]);
  });
});

test("an unsafe fix is made only on request", () => {
  const text = "# A {#sec-kiln}\n\n### B\n\n@sec-kilm\n";
  const findings = lint(text, { flavor: "quarto" });
  expect(applyFixes(text, findings)).toBe("# A {#sec-kiln}\n\n## B\n\n@sec-kilm\n");
  expect(applyFixes(text, findings, { unsafe: true })).toBe("# A {#sec-kiln}\n\n## B\n\n@sec-kiln\n");
});

test("a listed prefix makes a cross-reference of a citation", () => {
  const text = "---\nreferences:\n- id: k\n---\n\n::: {#rec-ash}\nx\n:::\n\n@Rec-ash @REC-oak @recipe-x @k\n";
  expect(found({ "a.qmd": text }, { crossrefPrefixes: ["rec"] })).toEqual([
    "undefined-crossref @REC-oak",
    "missing-bibliography-key @recipe-x",
  ]);
});
