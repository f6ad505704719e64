// Times `mdfix lsp` from an edit to fresh diagnostics, and follows its memory.
import { Parser } from "commonmark";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { median } from "./report";
import { DEBOUNCE_MS, Server, timed } from "./server";
import { mdfix } from "./tools";

const USAGE = "Usage: npm run -s bench-lsp -- FILE [--flavor NAME] [--edits N]";
const ROWS = 5;
const PAUSE_MS = 10;
const WARM_UP_PARSES = 100;

async function benchmark(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { flavor: { type: "string" }, edits: { type: "string", default: "1000" } },
  });
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(values.edits)) throw new Error(USAGE);
  const path = resolve(process.env.INIT_CWD ?? "", positionals[0]!);
  const text = readFileSync(path, "utf8");
  const proseLines = text.split("\n").flatMap((line, at) => (/^\p{L}+ /u.test(line) ? at : []));
  if (proseLines.length === 0) throw new Error(`${positionals[0]} has no line of prose to edit`);

  const parser = new Parser();
  for (let round = 0; round < WARM_UP_PARSES; round++) parser.parse(text);
  const server = new Server(
    pathToFileURL(path).href,
    mdfix("lsp", ...(values.flavor ? ["--flavor", values.flavor] : [])),
  );
  await server.initialize(null);
  const findings = await server.open(text);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.versions.node}`);
  console.log(`${(Buffer.byteLength(text) / 1e3).toFixed(0)} KB, ${findings} findings\n`);
  console.log("| Edits | To diagnostics, ms | commonmark.js, ms | Ratio | Live heap, MB | Resident, MB |");
  console.log("| --: | --: | --: | --: | --: | --: |");

  const perRow = Math.ceil(Number(values.edits) / ROWS);
  for (let edit = 0; edit < perRow * ROWS;) {
    const waits: number[] = [];
    const parses: number[] = [];
    for (const end = edit + perRow; edit < end; edit++) {
      // A word is typed and taken back, each time somewhere else.
      const line = proseLines[((edit >> 1) * 37) % proseLines.length]!;
      waits.push(await timed(() => (edit % 2 === 0 ? server.edit(line, 0, "word ") : server.edit(line, 5, ""))));
      parses.push(await timed(() => parser.parse(text)));
      // Without a pause, the next edit would wait for this process to collect the reference parser's garbage.
      await setTimeout(PAUSE_MS);
    }
    const { heapUsed, rss } = await server.memory();
    const [wait, parse] = [median(waits) - DEBOUNCE_MS, median(parses)];
    const figures = [wait, parse, wait / parse, heapUsed / 1e6, rss / 1e6].map((figure) => figure.toFixed(1));
    console.log(`| ${edit} | ${figures.join(" | ")} |`);
  }
  await server.stop();
}

benchmark().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
