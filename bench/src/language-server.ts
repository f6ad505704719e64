// Times `mdfix lsp` from an edit to fresh diagnostics, and follows its memory.
import { Parser } from "commonmark";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { createMessageConnection, type PublishDiagnosticsParams } from "vscode-languageserver/node";
import { median } from "./report";
import { mdfix } from "./tools";

const USAGE = "Usage: npm run -s bench-lsp -- FILE [--flavor NAME] [--edits N]";
const ROWS = 5;
/** Shorter than the default, to keep the run short. It is taken off each time. */
const DEBOUNCE_MS = 25;
const PAUSE_MS = 10;
const WARM_UP_PARSES = 100;

/** Runs inside the server, and tells its memory after a full collection. */
const MEMORY_PROBE = `process.on("message", () => { gc(); process.send(process.memoryUsage()); });`;

/** A running server with one document open. */
class Server {
  private readonly child;
  private readonly connection;
  private version = 0;
  private onDiagnostics: ((count: number) => void) | undefined;

  constructor(
    private readonly uri: string,
    flags: string[],
  ) {
    const [node, ...args] = mdfix("lsp", ...flags);
    const probe = ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(MEMORY_PROBE)}`];
    this.child = spawn(node!, [...probe, ...args], { stdio: ["pipe", "pipe", "inherit", "ipc"] });
    this.connection = createMessageConnection(this.child.stdout!, this.child.stdin!);
    this.connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
      if (params.version === this.version) this.onDiagnostics?.(params.diagnostics.length);
    });
    this.child.on("exit", (code) => code === 0 || process.exit(2));
    this.connection.listen();
  }

  async open(text: string): Promise<number> {
    const initializationOptions = { diagnosticsDelay: DEBOUNCE_MS, externalTools: false };
    await this.connection.sendRequest("initialize", { processId: null, capabilities: {}, initializationOptions });
    return this.send("didOpen", { languageId: "markdown", text }, {});
  }

  /** Replaces the first `length` characters of a line. */
  edit(line: number, length: number, text: string): Promise<number> {
    const range = { start: { line, character: 0 }, end: { line, character: length } };
    return this.send("didChange", {}, { contentChanges: [{ range, text }] });
  }

  async memory(): Promise<NodeJS.MemoryUsage> {
    this.child.send("measure");
    return ((await once(this.child, "message")) as [NodeJS.MemoryUsage])[0];
  }

  async stop(): Promise<void> {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
  }

  /** Resolves with the number of diagnostics for the new version. */
  private send(method: string, fields: object, params: object): Promise<number> {
    const textDocument = { uri: this.uri, version: ++this.version, ...fields };
    void this.connection.sendNotification(`textDocument/${method}`, { textDocument, ...params });
    return new Promise((settle) => (this.onDiagnostics = settle));
  }
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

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
  const server = new Server(pathToFileURL(path).href, values.flavor ? ["--flavor", values.flavor] : []);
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
