// Measures how many of a folder's tables `repairTables` restores after they were joined and wrapped like prose.
import { parseArgs } from "node:util";
import { parse, type Block } from "@mdfix/core";
import { repairTables } from "@mdfix/tables";
import { readCorpus } from "./corpus";

type Table = Extract<Block, { kind: "table" }>;
type Outcome = "restored" | "left" | "corrupted";

const REQUIRED_SHARE = 0.98;

function tablesIn(block: Block): Table[] {
  if (block.kind === "table") return [block];
  return "children" in block ? block.children.flatMap(tablesIn) : [];
}

/** The alignments and cells, up to the white space that wrapping collapses and the empty cells that end a row. */
function contentOf({ alignments, rows }: Table): string {
  const cellsOf = ({ cells }: Table["rows"][number]): string[] => {
    const texts = cells.map(({ text }) => text.replace(/[ \t]+/g, " "));
    return texts.slice(0, texts.findLastIndex(Boolean) + 1);
  };
  return JSON.stringify([alignments, rows.map(cellsOf)]);
}

/** Wraps at spaces and knows no Markdown, so a line may come to start like a list, a heading or a rule. */
function joinAndWrap(text: string, width: number): string {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\n]+/)) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return `${lines.join("\n")}\n`;
}

function outcomeOf(table: Table, width: number): Outcome {
  const written = table.lines.map(({ text }) => text).join("\n");
  const broken = joinAndWrap(written, width);
  const repaired = repairTables(broken);
  const [result, ...others] = parse(repaired).children;
  if (result?.kind === "table" && others.length === 0) {
    // A table that was broken to begin with counts as restored if it comes back as its own repair.
    const originals = [table, ...tablesIn(parse(repairTables(written)))];
    if (originals.some((original) => contentOf(original) === contentOf(result))) return "restored";
  }
  return repaired === broken ? "left" : "corrupted";
}

function measure(folder: string, width: number): boolean {
  const counts = { restored: 0, left: 0, corrupted: 0 };
  for (const [name, bytes] of readCorpus(folder)) {
    for (const table of tablesIn(parse(bytes.toString()))) {
      if (!table.lines.every(({ text }) => text.startsWith("|") && text.endsWith("|"))) continue;
      const outcome = outcomeOf(table, width);
      counts[outcome]++;
      if (outcome !== "restored") console.log(`${name}:${table.firstLine + 1}: ${outcome}`);
    }
  }
  const { restored, left, corrupted } = counts;
  const total = restored + left + corrupted;
  if (total === 0) throw new Error(`${folder} has no table with outer pipes`);
  const share = ((100 * restored) / total).toFixed(1);
  console.log(`${total} tables: ${restored} restored (${share}%), ${left} left as they were, ${corrupted} corrupted`);
  return restored >= REQUIRED_SHARE * total && corrupted === 0;
}

try {
  const { values, positionals } = parseArgs({
    options: { width: { type: "string", default: "80" } },
    allowPositionals: true,
  });
  const width = Number(values.width);
  if (positionals.length !== 1 || !(width > 0)) throw new Error("usage: table-recovery FOLDER [--width N]");
  process.exitCode = measure(positionals[0]!, width) ? 0 : 1;
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 2;
}
