import type { Measurement } from "./measure";

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** A Markdown table. Its ratios are medians of each round's ratio to the first measurement. */
export function tabulate(measurements: Measurement[]): string {
  const base = measurements[0]!;
  const header = ["Command", "Median ms", "Fastest ms", `Time / ${base.name}`, "Peak MB"];
  const rows = measurements.map(({ name, milliseconds, peakMegabytes }) => [
    name,
    median(milliseconds).toFixed(0),
    Math.min(...milliseconds).toFixed(0),
    median(milliseconds.map((time, round) => time / base.milliseconds[round]!)).toFixed(2),
    peakMegabytes?.toFixed(0) ?? "-",
  ]);
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]!.length)));
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!);
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |\n`).join("");
}
