// Writes `src/text/wide-ranges.ts`. The package's own tables are three times the size in a bundle.
import { eastAsianWidth } from "get-east-asian-width";
import { writeFileSync } from "node:fs";

const lengths = [];
for (let code = 0, last = 0; code <= 0x10ffff; code++) {
  if (eastAsianWidth(code) === 1 + (lengths.length % 2)) continue;
  lengths.push(code - last);
  last = code;
}

writeFileSync(
  new URL("../src/text/wide-ranges.ts", import.meta.url),
  `// Written by scripts/wide-ranges.js from Unicode's East Asian Width, as get-east-asian-width (MIT) has it.

/** From U+0000 on, the lengths of the runs of narrow and of wide code points, in turn. */
// prettier-ignore
export const RUN_LENGTHS = [\n  ${lengths
    .join(", ")
    .match(/\S.{0,116}(?= |$)/g)
    .join("\n  ")},\n];
`,
);
