// Times `mdfix lsp` in a generated site: the first diagnostics, an edit and a move, each against one `mdfix lint`.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { type Corpus, describeCorpus, writeCorpus } from "./corpus";
import { runOnce } from "./measure";
import { median } from "./report";
import { DEBOUNCE_MS, Server, timed } from "./server";
import { mdfix } from "./tools";

const PAGES_PER_FOLDER = 50;
const LINKS_PER_PAGE = 8;
const EDITS = 40;
const SETTLING_MS = 500;
const PROSE = "Glaze is a thin coat of glass that melts onto *clay* in the `kiln`, and it seals the pot.\n".repeat(4);

const pageName = (page: number): string => `part-${Math.floor(page / PAGES_PER_FOLDER)}/page-${page}`;

/** A Docusaurus site, as there any page's front matter can give it another address. Half of the links are routes. */
function siteOf(pages: number): Corpus {
  const files = new Map([["docusaurus.config.js", "module.exports = { title: 'Pots' };\n"]]);
  for (let page = 0; page < pages; page++) {
    const sections = Array.from({ length: LINKS_PER_PAGE }, (_, at) => {
      const target = pageName((page * 31 + at * 617 + 1) % pages);
      const url = at % 2 === 0 ? `../${target}.md` : `/docs/${target}`;
      return `## Step ${at}\n\n${PROSE}See [this](${url}#step-${at}).\n`;
    });
    files.set(`docs/${pageName(page)}.md`, `---\ntitle: Page ${page}\n---\n\n${sections.join("\n")}`);
  }
  return new Map(Array.from(files, ([name, text]) => [name, Buffer.from(text)]));
}

type Note = (name: string, milliseconds: number) => void;

/** Starts a server, opens a page, and types in it. */
async function typeInPage(command: string[], folder: string, text: string, note: Note): Promise<Server> {
  const server = new Server(pathToFileURL(join(folder, "docs", `${pageName(0)}.md`)).href, command);
  await server.initialize(pathToFileURL(folder).href);
  note("First diagnostics", await timed(() => server.open(text)));
  await setTimeout(SETTLING_MS);
  const line = text.split("\n").findIndex((it) => it.startsWith("Glaze"));
  const waits: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) waits.push(await timed(() => server.edit(line, 0, "a ")));
  note("An edit", median(waits) - DEBOUNCE_MS);
  return server;
}

async function round(folder: string, text: string, other: string | undefined, note: Note): Promise<void> {
  note("`mdfix lint --no-cache`", runOnce({ name: "lint", command: mdfix("lint", "--no-cache", "."), folder }));
  const server = await typeInPage(mdfix("lsp"), folder, text, note);
  const uriOf = (name: string): string => pathToFileURL(join(folder, "docs", name)).href;
  for (const [name, from, to] of [
    ["Moving a page", `${pageName(1)}.md`, "moved.md"],
    [`Moving ${PAGES_PER_FOLDER} pages`, "part-1", "part-2/moved"],
  ] as const) {
    const move = async (): Promise<void> => {
      if ((await server.move(uriOf(from), uriOf(to))) < 2) throw new Error(`${name} changed no other page`);
    };
    note(name, await timed(move));
  }
  await server.stop();

  // A route that no file's name explains could be any page's, so all front matter is read.
  const withDeadLink = `${text}\n[gone](/docs/gone)\n`;
  const noteDead: Note = (name, time) => note(`${name}, with a dead route`, time);
  await (await typeInPage(mdfix("lsp"), folder, withDeadLink, noteDead)).stop();
  if (other === undefined) return;
  const noteOther: Note = (name, time) => note(`${name}, other build`, time);
  await (await typeInPage([process.execPath, other, "lsp"], folder, text, noteOther)).stop();
}

async function benchmark(folder: string): Promise<void> {
  const { values } = parseArgs({
    options: {
      pages: { type: "string", default: "5000" },
      rounds: { type: "string", default: "5" },
      against: { type: "string" },
    },
  });
  const [pages, rounds] = [Number(values.pages), Number(values.rounds)];
  if (!(pages >= 3 * PAGES_PER_FOLDER && rounds >= 1)) {
    throw new Error("Usage: npm run -s bench-site -- [--pages N, from 150] [--rounds N] [--against OTHER/mdfix.cjs]");
  }
  const corpus = siteOf(pages);
  writeCorpus(corpus, folder);
  const other = values.against && resolve(process.env.INIT_CWD ?? "", values.against);
  const times = new Map<string, number[]>();
  const note: Note = (name, time) => void times.set(name, [...(times.get(name) ?? []), time]);
  const text = corpus.get(`docs/${pageName(0)}.md`)!.toString();
  for (let count = 0; count < rounds; count++) await round(folder, text, other, note);

  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.versions.node}`);
  console.log(`${describeCorpus(corpus)}\n\n| What | Median ms | Time / lint |\n| --- | --: | --: |`);
  const [lint] = times.values();
  for (const [name, all] of times) {
    const ratio = median(all.map((time, at) => time / lint![at]!));
    console.log(`| ${name} | ${median(all).toFixed(1)} | ${ratio.toFixed(3)} |`);
  }
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "mdfix-site-")));
benchmark(scratch)
  .finally(() => rmSync(scratch, { recursive: true, force: true }))
  .catch((error: Error) => {
    console.error(error.message);
    process.exit(2);
  });
