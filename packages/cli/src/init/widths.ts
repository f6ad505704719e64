import { displayWidth, parse } from "@mdfix/core";
import { forEachBlock } from "@mdfix/core/internal";
import type { Page } from "./pages";

/** The widths that people wrap to by hand. */
const ROUND_WIDTHS = [60, 72, 80, 90, 100, 110, 120];
/** The share of wrapped lines that a width must hold. Some always stick out. */
const COVERAGE = 0.97;
const MIN_LINES_OF_A_FOLDER = 6;
const MAX_FOLDER_DEPTH = 2;
/** Each width costs a trial of every paragraph. */
const MAX_WIDTHS = 3;

/** The widths of the lines that end in the middle of a sentence, which someone or something has wrapped. */
function wrappedLineWidths({ text, options }: Page): number[] {
  const widths: number[] = [];
  forEachBlock(parse(text, options), (block) => {
    if (block.kind !== "paragraph") return;
    for (const line of block.lines.slice(0, -1)) {
      const words = line.text;
      if (/[\p{L},]$/u.test(words) && !words.includes("://") && words.includes(" "))
        widths.push(line.column + line.indent + displayWidth(words));
    }
  });
  return widths;
}

function coveringWidth(widths: number[]): number | undefined {
  return ROUND_WIDTHS.find((round) => widths.filter((width) => width <= round).length >= widths.length * COVERAGE);
}

/** Filled text has many lines that just reach its width, and next to none beyond. */
function steepestEdge(widths: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const dropAt = (width: number): number =>
    counts.get(width)! / (1 + (counts.get(width + 1) ?? 0) + (counts.get(width + 2) ?? 0));
  const edge = [...counts.keys()].sort((a, b) => dropAt(b) - dropAt(a) || b - a)[0];
  return edge !== undefined && dropAt(edge) >= 3 ? edge : undefined;
}

/** The widths that are worth a trial, the likeliest first: those of the whole tree, and then of its largest folders. */
export function likelyWidths(pages: Page[]): number[] {
  const byFolder = new Map<string, number[][]>([["", []]]);
  for (const page of pages) {
    const widths = wrappedLineWidths(page);
    const parts = page.name.split("/").slice(0, -1);
    for (let depth = 0; depth <= Math.min(parts.length, MAX_FOLDER_DEPTH); depth++) {
      const folder = parts.slice(0, depth).join("/");
      (byFolder.get(folder) ?? byFolder.set(folder, []).get(folder)!).push(widths);
    }
  }
  const groups = Array.from(byFolder.values(), (lists) => lists.flat()).filter(
    ({ length }) => length >= MIN_LINES_OF_A_FOLDER,
  );
  const likely = groups
    .sort((a, b) => b.length - a.length)
    .flatMap((widths) => [coveringWidth(widths) ?? [], steepestEdge(widths) ?? []].flat());
  return [...new Set(likely)].slice(0, MAX_WIDTHS);
}
