import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { readCorpus } from "./corpus";
import { measure } from "./measure";
import { tabulate } from "./report";
import { SCENARIOS } from "./scenarios";
import { TOOLS, versionOf } from "./tools";

const USAGE = "Usage: npm run -s bench -- FOLDER [--rounds N] [--tools A,B] [--scenarios A,B]";

function choose(list: string, known: string[]): string[] {
  const unknown = list.split(",").find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(", ")}`);
  return list.split(",");
}

function benchmark(scratch: string): void {
  const toolNames = TOOLS.map(({ name }) => name);
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: "string", default: "5" },
      tools: { type: "string", default: toolNames.join() },
      scenarios: { type: "string", default: "folder,check,file" },
    },
  });
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(values.rounds)) throw new Error(USAGE);
  const peers = choose(values.tools, toolNames).filter((name) => name !== "mdfix");
  const scenarios = choose(values.scenarios, Object.keys(SCENARIOS));
  const corpus = readCorpus(resolve(process.env.INIT_CWD ?? "", positionals[0]!));
  if (corpus.size === 0) throw new Error(`${positionals[0]} holds no .md file`);

  const versions = [`Node ${process.versions.node}`, ...peers.map((name) => `${name} ${versionOf(name)}`)];
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}; ${versions.join(", ")}; ${values.rounds} rounds`,
  );
  const tools = TOOLS.filter(({ name }) => name === "mdfix" || peers.includes(name));
  for (const name of scenarios) {
    const { title, contenders } = SCENARIOS[name]!({ corpus, tools, scratch });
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
