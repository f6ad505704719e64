import * as linguist from "linguist-languages";
import { expect, test } from "vitest";
import { attachOrphanSpecifiers } from "../src";
import { LINGUIST_NAMES } from "../src/linguist-names";

test.each([
  ["a name above a blank line", "Rust\n\n````\nx\n````\n", "````rust\nx\n````\n"],
  ["a name right above", "Text.\n\nC++\n~~~\nx\n~~~\n", "Text.\n\n~~~c++\nx\n~~~\n"],
  ["an alias", "JS\n```\nx\n```", "```js\nx\n```"],
  ["a name of two words", "Common Lisp\n```\nx\n```\n", "```common-lisp\nx\n```\n"],
  ["a name below a sentence", "Run this:  \nBash\n```\nx\n```\n", "Run this:\n```bash\nx\n```\n"],
  ["in a quote", "> TOML\n>\n> ```\n> x\n> ```\n", "> ```toml\n> x\n> ```\n"],
  ["in a list", "1. Do\n\n   Go\n\n   ```\n    x\n   ```\n", "1. Do\n\n   ```go\n    x\n   ```\n"],
  ["an indented fence below a list", "- a\n\nRust\n\n  ```\n  x\n  ```\n", "- a\n\n```rust\nx\n```\n"],
  ["with CRLF", "Rust\r\n\r\n```\r\nx\r\n```\r\n", "```rust\r\nx\r\n```\r\n"],
])("attaches %s", (_, input, output) => {
  expect(attachOrphanSpecifiers(input)).toBe(output);
  expect(attachOrphanSpecifiers(output)).toBe(output);
});

test.each([
  ["a word that is no language", "Example\n\n```\nx\n```\n"],
  ["an everyday word that is a language too", "Help\n\n```\nx\n```\n"],
  ["the end of a wrapped sentence", "The same in\nRust\n\n```\nx\n```\n"],
  ["a labelled fence", "Rust\n\n```c\nx\n```\n"],
  ["a fence that never closes", "Rust\n\n```\nx\n"],
  ["a heading", "# Rust\n\n```\nx\n```\n"],
  ["a name in another container", "> Rust\n\n```\nx\n```\n"],
  ["an ignored name", "<!-- prettier-ignore -->\nRust\n\n```\nx\n```\n"],
])("leaves %s", (_, input) => {
  expect(attachOrphanSpecifiers(input)).toBe(input);
});

test("says why a list item keeps its only word", () => {
  const input = "- Rust\n  ```\n  x\n  ```\n";
  const warnings = [];
  expect(attachOrphanSpecifiers(input, { onWarning: (warning) => warnings.push(warning) })).toBe(input);
  expect(warnings).toMatchObject([{ code: "ambiguous-language", line: 1, column: 3 }]);
});

test("the names are those of the installed Linguist; if not, run scripts/linguist-names.js", () => {
  const spellings = Object.values(linguist).flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const names = spellings.map((name) => name.toLowerCase().replaceAll(" ", "-"));
  expect(new Set(LINGUIST_NAMES.split(/\s/))).toEqual(new Set(names));
});

test.each([
  ["```null\na\n```\n", "```\na\n```\n"],
  ["Rust\n\n~~~ NULL\na\n~~~\n", "~~~rust\na\n~~~\n"],
  ["TOML, Ini\n```\na\n```\n", "```toml,ini\na\n```\n"],
  ["Go, now\n```\na\n```\n", "Go, now\n```\na\n```\n"],
  ["```nullable\na\n```\n", "```nullable\na\n```\n"],
])("the label of %j", (before, after) => expect(attachOrphanSpecifiers(before)).toBe(after));
