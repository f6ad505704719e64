// A tree takes from 3 to over 500 times its text, and V8 ends the whole process when its heap is full. So the need of a
// large text is estimated first, from counts of its marks. The weights are bytes, measured on texts of one shape each.
import { getHeapStatistics } from "node:v8";
import { InputError } from "../errors";

const MEGABYTE = 2 ** 20;
/** No text this short has been seen to need more than 150 MB. */
const ALWAYS_FITS = 200_000;
const WEIGHTS = { program: 10 * MEGABYTE, character: 2, line: 100, leaf: 450, container: 300, cell: 160, mark: 110 };
/** Writing a table holds each cell once more. */
const WRITTEN_CELL = 90;
/** The guard parses what has changed a second time, and the linter keeps an index. */
const SECOND_TREE = 2.2;
/** For what the counts miss. */
const MARGIN = 2;

/** The markers of quotes and items, then the character after them. */
const LINE_START = /((?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){0,100})[ \t]*(```|~~~|[^\r\n]?)/y;
const MARKER = /[->+*.)]/g;
const PIPE = /\|/g;
const INLINE_MARK = /[*_`[<&\\$@{~^]/g;
const LINE_END = /\r\n?|\n|$/g;

function count(text: string, pattern: RegExp): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}

/** What a text takes of the heap, in bytes. */
interface Need {
  /** Its blocks alone, below which no try is worth it. */
  least: number;
  /** Enough for all but rare texts. */
  ample: number;
}

function needOf(text: string, writesTables: boolean): Need {
  let least = WEIGHTS.program + text.length * WEIGHTS.character;
  let marks = 0;
  let [isInCode, isInText] = [false, false];
  for (let start = 0; start < text.length; start = Math.max(LINE_END.lastIndex, start + 1)) {
    LINE_START.lastIndex = LINE_END.lastIndex = start;
    const [, markers = "", first = ""] = LINE_START.exec(text)!;
    const line = text.slice(start, LINE_END.exec(text)!.index);
    const isFence = first.length === 3;
    if (line !== "") least += WEIGHTS.line;
    if (!isInCode && line !== "") {
      const containers = count(markers, MARKER);
      const startsLeaf = !isInText || first === "#" || /[^>\s]/.test(markers);
      if (startsLeaf) least += WEIGHTS.leaf + containers * WEIGHTS.container;
      least += count(line, PIPE) * (WEIGHTS.cell + (writesTables ? WRITTEN_CELL : 0));
      marks += count(line, INLINE_MARK);
    }
    if (isFence) isInCode = !isInCode;
    isInText = first !== "" && first !== "#" && !isFence;
  }
  return { least, ample: (least + marks * WEIGHTS.mark) * SECOND_TREE };
}

const SAMPLES = 50;
const SAMPLE_LENGTH = 2000;

/** A guess from a few evenly spread pieces, which spares an ordinary large text the count. */
function roughNeedOf(text: string): number {
  let sum = 0;
  for (let index = 0; index < SAMPLES; index++) {
    const start = Math.floor((text.length / SAMPLES) * index);
    sum += needOf(text.slice(start, start + SAMPLE_LENGTH), true).ample - WEIGHTS.program * SECOND_TREE;
  }
  return (sum * text.length) / (SAMPLES * SAMPLE_LENGTH);
}

/** Whether work on a text will fill the heap, and what to say if it does. */
export interface Outlook {
  /** From the best to the worst. Only a thread of its own makes it safe to try a text that `mayNotFit`. */
  verdict: "fits" | "shouldFit" | "mayNotFit" | "cannotFit";
  refusal: string;
}

/** Holds a text against the heap of this thread. `command` names the work. */
export function outlookFor(text: string, command: string): Outlook {
  const limit = text.length < ALWAYS_FITS ? Infinity : getHeapStatistics().heap_size_limit;
  if (limit === Infinity || roughNeedOf(text) * MARGIN * 2 < limit) return { verdict: "fits", refusal: "" };
  const { least, ample } = needOf(text, command !== "lint");
  const wanted = Math.ceil(Math.max(ample, limit * 1.5) / MEGABYTE / 100) * 100;
  return {
    verdict: least > limit ? "cannotFit" : ample > limit ? "mayNotFit" : ample * MARGIN > limit ? "shouldFit" : "fits",
    refusal:
      `too large for a heap of ${Math.round(limit / MEGABYTE)} MB: it needs about ${wanted} MB; ` +
      `set NODE_OPTIONS=--max-old-space-size=${wanted}`,
  };
}

/** For a text that cannot be tried in a thread of its own. */
export function assertFitsHeap(text: string, command: string): void {
  const { verdict, refusal } = outlookFor(text, command);
  if (verdict === "mayNotFit" || verdict === "cannotFit") throw new InputError(refusal);
}
