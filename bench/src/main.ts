import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { readCorpus } from "./corpus";
import { measure } from "./measure";
import { tabulate } from "./report";
import { SCENARIOS } from "./scenarios";
import { buildAt, MDFIX, PEERS, versionOf } from "./tools";

const USAGE = "Usage: npm run -s bench -- FOLDER [--rounds N] [--tools A,B] [--scenarios A,B] [--baseline MDFIX.CJS]";

function choose(list: string, known: string[]): string[] {
  const unknown = list.split(",").find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(", ")}`);
  return list.split(",");
}

/** npm runs a script in the repository's root, wherever it was called. */
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? "", path);

function benchmark(scratch: string): void {
  const toolNames = [MDFIX, ...PEERS].map(({ name }) => name);
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: "string", default: "5" },
      tools: { type: "string", default: toolNames.join() },
      scenarios: { type: "string", default: "folder,check,file" },
      baseline: { type: "string" },
    },
  });
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(values.rounds)) throw new Error(USAGE);
  const peers = choose(values.tools, toolNames).filter((name) => name !== "mdfix");
  const scenarios = choose(values.scenarios, Object.keys(SCENARIOS));
  const source = fromCaller(positionals[0]!);
  const corpus = readCorpus(source);
  if (corpus.size === 0 && scenarios.some((name) => name !== "site"))
    throw new Error(`${positionals[0]} holds no .md file`);
  const baseline = values.baseline === undefined ? undefined : fromCaller(values.baseline);
  if (baseline !== undefined && !existsSync(baseline)) throw new Error(`${values.baseline} does not exist`);

  const versions = [`Node ${process.versions.node}`, ...peers.map((name) => `${name} ${versionOf(name)}`)];
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}; ${versions.join(", ")}; ${values.rounds} rounds`,
  );
  const builds = baseline === undefined ? [MDFIX] : [MDFIX, buildAt("baseline", baseline)];
  const tools = [...builds, ...PEERS.filter(({ name }) => peers.includes(name))];
  for (const name of scenarios) {
    const { title, contenders } = SCENARIOS[name]!({ source, corpus, builds, tools, scratch });
    console.log(`\n${title}\n`);
    process.stdout.write(tabulate(measure(contenders, Number(values.rounds))));
  }
}

const scratch = mkdtempSync(join(tmpdir(), "mdfix-bench-"));
try {
  benchmark(scratch);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
