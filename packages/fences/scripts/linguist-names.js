// Writes `src/linguist-names.ts`. The package itself is some 870 modules, too slow to load for their names alone.
import * as linguist from "linguist-languages";
import { writeFileSync } from "node:fs";

const spellings = Object.values(linguist).flatMap(({ name, aliases = [] }) => [name, ...aliases]);
const names = [...new Set(spellings.map((name) => name.toLowerCase().replaceAll(" ", "-")))].sort();
const lines = names.join(" ").match(/\S.{0,118}(?= |$)/g);

writeFileSync(
  new URL("../src/linguist-names.ts", import.meta.url),
  `// Written by scripts/linguist-names.js from the data of GitHub Linguist (MIT).

/** The names and aliases of languages that GitHub accepts in an info string, with white space between them. */
export const LINGUIST_NAMES = \`${lines.join("\n")}\`;
`,
);
