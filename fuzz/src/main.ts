import { format } from "@mdfix/cli";
import type { Flavor } from "@mdfix/core";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Fault, faultsIn, shrink } from "./check";
import { generate, type Sample } from "./generate";
import { oracleFor } from "./oracles";

const { values } = parseArgs({
  options: {
    flavor: { type: "string", default: "gfm" },
    count: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    corpus: { type: "string" },
    show: { type: "string", default: "10" },
  },
});

function readCorpus(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(?:q|R)?mdx?$/.test(name),
  );
  return names.sort().map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r", ""));
}

const flavor = values.flavor as Flavor;
const corpus = values.corpus ? readCorpus(values.corpus) : [];
const oracle = await oracleFor(flavor);
const counts: Record<Fault, number> = { exception: 0, lossy: 0, rendering: 0, guard: 0, unstable: 0 };

function* samples(): Generator<Sample> {
  for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.count); seed++) {
    yield generate(seed, flavor, corpus);
  }
}

async function describe(sample: Sample, fault: Fault): Promise<string> {
  const { text, options } = await shrink(sample, fault, oracle);
  const output = fault === "exception" ? "" : format(text, options);
  const settings = Object.values(options.format ?? {}).join();
  return [fault, sample.seed, options.lineWidth, settings, JSON.stringify(text), "→", JSON.stringify(output)].join(" ");
}

const shown: [Sample, Fault][] = [];
for await (const [sample, fault] of faultsIn(samples(), oracle)) {
  if (counts[fault]++ < Number(values.show)) shown.push([sample, fault]);
}
while (shown.length > 0) {
  const batch = shown.splice(0, oracle.batchSize ?? 1);
  console.log((await Promise.all(batch.map(([sample, fault]) => describe(sample, fault)))).join("\n"));
}
oracle.close?.();
console.log(`${flavor}, ${values.count} documents:`, JSON.stringify(counts));
process.exitCode = Object.values(counts).some((count) => count > 0) ? 1 : 0;
