import { format } from "@mdfix/cli";
import { FLAVORS } from "@mdfix/core/internal";
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { generate } from "../src/generate";

const FORMAT_ALL = `
  import { format } from "@mdfix/cli";
  import { json } from "node:stream/consumers";
  console.log(JSON.stringify((await json(process.stdin)).map(({ text, options }) => format(text, options))));`;

// The build renames members and reorders declarations, which no test of the source would notice.
test("the built libraries format as their source does", () => {
  const samples = FLAVORS.flatMap((flavor) => Array.from({ length: 150 }, (_, seed) => generate(seed, flavor)));
  const built = execFileSync(process.execPath, ["--input-type=module", "--eval", FORMAT_ALL], {
    cwd: import.meta.dirname,
    input: JSON.stringify(samples),
    encoding: "utf8",
  });
  expect(JSON.parse(built)).toEqual(samples.map(({ text, options }) => format(text, options)));
});
