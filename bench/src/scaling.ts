// Shows that time and memory grow in step with the input: npm run -s bench-scaling [-- CHARACTERS]
import { formatTables } from "@mdfix/tables";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeCorpus } from "./corpus";
import { type Contender, peakMegabytesOf } from "./measure";
import { SHAPES } from "./shapes";
import { mdfix } from "./tools";

const GROWTH = 10;
const MOST_COST = 15;
const FLAVORS = [
  "commonmark",
  "gfm",
  "mdx",
  "mkdocs",
  "pandoc",
  "quarto",
  "rmarkdown",
  "multimarkdown",
  "myst",
  "hugo",
  "jekyll",
  "mdsvex",
];
const REPAIRS = ["--renumber", "--breaks", "--ellipsis", "--fences", "--footnotes", "--code-emphasis", "--headings"];
const ONE_THREAD = ["--no-cache", "--jobs", "1"];

const WORK: [name: string, args: (names: string[]) => string[]][] = [
  ...FLAVORS.map((flavor): (typeof WORK)[0] => [
    `format, ${flavor}`,
    () => ["format", ...ONE_THREAD, "--flavor", flavor, "."],
  ]),
  ["repairs", (names) => ["--in-place", "--wrap", ...REPAIRS, ...names]],
  ["lint", () => ["lint", ...ONE_THREAD, "--message-format", "short", "."]],
  ["lint, quarto", () => ["lint", ...ONE_THREAD, "--message-format", "short", "--flavor", "quarto", "."]],
];

/** One run over a file of each shape, in which a shape that is worse than linear would dwarf the others. */
function cost(args: (names: string[]) => string[], size: number): { milliseconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), "mdfix-scaling-"));
  const corpus = new Map(Object.values(SHAPES).map((shape, index) => [`${index}.md`, Buffer.from(shape(size))]));
  const run: Contender = { name: "mdfix", command: mdfix(...args([...corpus.keys()])), folder, exitCodes: [0, 1] };
  try {
    writeCorpus(corpus, folder);
    const start = performance.now();
    const megabytes = peakMegabytesOf(run) ?? NaN;
    return { milliseconds: performance.now() - start, megabytes };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const size = Number(process.argv[2] ?? 10_000);
const rows = ["|Work|Small ms|Large ms|Time ratio|Small MB|Large MB|Memory ratio|", "|-|-:|-:|-:|-:|-:|-:|"];
for (const [name, args] of WORK) {
  const [small, large] = [cost(args, size), cost(args, size * GROWTH)];
  const [time, memory] = [large.milliseconds / small.milliseconds, large.megabytes / small.megabytes];
  if (time > MOST_COST || memory > MOST_COST) process.exitCode = 1;
  const whole = (...numbers: number[]): string => numbers.map(Math.round).join("|");
  rows.push(
    `|${name}|${whole(small.milliseconds, large.milliseconds)}|${time.toFixed(1)}|${whole(small.megabytes, large.megabytes)}|${memory.toFixed(1)}|`,
  );
}
console.log(`${Object.keys(SHAPES).length} shapes, of ${size} and of ${size * GROWTH} characters each\n`);
process.stdout.write(formatTables(`${rows.join("\n")}\n`));
