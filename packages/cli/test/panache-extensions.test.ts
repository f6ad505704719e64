import { expect, test } from "vitest";
import { render } from "../../../test/render";
import { format } from "../src";

const LONG = "one two three four five six";

test.each([
  ["fourSpaceRule", `* ${LONG}\n    * ${LONG}\n\n        ${LONG}\n\n  * sibling\n`],
  ["fourSpaceRule", `1. a\n\n    b\n\n        code\n\n10.  c\n\n  outside\n`],
  ["fourSpaceRule", `* Term\n    :   def\n\n> * a\n>\n>     \`\`\`\n>     b\n>     \`\`\`\n`],
  ["fourSpaceRule", "Term\n\n: One\n\n      Inner\n      :   two\n\n          three\n"],
  ["wikilinksTitleAfterPipe", `Read [[kiln care notes|the _long_ notes]] and ![[a b c d e f]] ${LONG}\n`],
  ["wikilinksTitleBeforePipe", `Read [[the _long_ notes|kiln  care notes]] ${LONG}\n`],
  ["listsWithoutPrecedingBlankline", `Bring:\n* ${LONG}\n* water\n`],
  ["listsWithoutPrecedingBlankline", "one two three four - five six seven eight 1. nine ten eleven a) twelve\n"],
  ["mmdLinkAttributes", `![a][b] ${LONG}\n\n[b]: c.png "T" width=20px\n    id=x class="y z"\n\n${LONG}\n`],
  ["spacedReferenceLinks", `one two three [four] [_a_ b] six [seven]\n[_a_ b] end\n\n[_a_ b]: u\n`],
])(
  "with %s, Pandoc reads %j alike after formatting",
  async (name, text) => {
    const reading = { flavor: "pandoc", extensions: { [name]: true } };
    for (const lineWidth of [12, 18, 80]) {
      const options = { ...reading, lineWidth, format: { keepLayout: "panache" }, onWarning: expect.unreachable };
      const formatted = format(text, options);
      expect(format(formatted, options)).toBe(formatted);
      expect(await render(formatted, reading), formatted).toBe(await render(text, reading));
    }
  },
  60_000,
);
