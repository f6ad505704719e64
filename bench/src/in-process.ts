// Times `wrap()` against `prettier.format`, both warm, in one process: npm run -s bench-wrap -- FOLDER
import { wrap } from "@mdfix/wrap";
import { resolve } from "node:path";
import { format } from "prettier";
import { readCorpus } from "./corpus";

const ROUNDS = 3;
/** Prettier would take minutes for all of a large folder. */
const MOST_DOCUMENTS = 100;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: npm run -s bench-wrap -- FOLDER");
  process.exit(2);
}
const all = [...readCorpus(resolve(process.env.INIT_CWD ?? "", folder)).values()];
const texts = all.filter((_, index) => index % Math.ceil(all.length / MOST_DOCUMENTS) === 0).map(String);

async function timed(run: (text: string) => unknown): Promise<number> {
  const start = performance.now();
  for (const text of texts) await run(text);
  return performance.now() - start;
}

/** The median, after warming up for two seconds. */
async function warmTime(run: (text: string) => unknown): Promise<number> {
  for (let spent = 0; spent < 2000;) spent += await timed(run);
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await timed(run));
  return times.sort((a, b) => a - b)[ROUNDS >> 1]!;
}

const ours = await warmTime((text) => wrap(text, { width: 80 }));
const theirs = await warmTime((text) =>
  format(text, { parser: "markdown", proseWrap: "always", embeddedLanguageFormatting: "off" }),
);
console.log(
  `${texts.length} documents: wrap() ${ours.toFixed(0)} ms, prettier.format ${theirs.toFixed(0)} ms, ${(theirs / ours).toFixed(0)} times as long`,
);
