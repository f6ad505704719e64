import { LABEL } from "../fill/apart";
import { matchEnd } from "../text/characters";
import type { Syntax } from "../tree/syntax";
import type { PlainStyle } from "./style";

// In plain text, only code and links hold spaces at which no line may end.
const CODE = "`[^`]*`";
const BRACKETS = `\\[((?:[^\\]\`]|${CODE})*)\\]`;
const WHOLE_INLINES = new RegExp(`(?:[^\`[]+|${CODE}|${BRACKETS})*`, "y");
/** Lines that each hold whole inlines. */
const WHOLE_LINES = /(?:[^`[]+|`[^`\n]*`|\[(?:[^\]`\n]|`[^`\n]*`)*\])*/y;
const WORD = new RegExp(`(?:[^ \`[]+|${CODE}|${BRACKETS})*`, "y");
const LINK = new RegExp(`${CODE}|${BRACKETS}(?:\\[([^\\]]*)\\]|(\\())?`, "g");
const MAY_BE_REFERENCE = /\](?!\()/;
const DOUBLE_GAP = /[ \n][ \n]/;

/** Adds the labels that must be defined for the text's brackets to be links, where that decides a break. */
export function collectLabels(text: string, labels: string[]): void {
  if (!text.includes("]") || !MAY_BE_REFERENCE.test(text)) return;
  for (let match; (match = LINK.exec(text));) {
    if (match[1] !== undefined && !match[3] && /[ \n]/.test(match[0])) labels.push(match[2] || match[1]);
  }
}

/** Whether the author's line breaks may mean something. */
function mayKeepBreaks(text: string, syntax: Syntax): boolean {
  const mayHaveLabels = text.includes(":") || text.includes("|");
  let labelled = 0;
  let start = 0;
  do {
    if (start > 0 && syntax.breakDiffersFromSpace?.(text, start - 1)) return true;
    if (mayHaveLabels && matchEnd(LABEL, text, start) >= 0) labelled++;
  } while ((start = text.indexOf("\n", start) + 1) > 0);
  return labelled > 1;
}

/** The last space up to `limit` at which the line from `start` may end, or else the first one after it. */
function lineEnd(text: string, start: number, limit: number, style: PlainStyle, syntax: Syntax): number {
  for (let end = limit; (end = text.lastIndexOf(" ", end)) > start;) {
    const wholeUpTo = start + matchEnd(WHOLE_INLINES, text.slice(start, end), 0);
    if (wholeUpTo === end && !style.staysTogether(text, end, syntax)) return end;
    end = Math.min(wholeUpTo, end - 1);
  }
  let end = matchEnd(WORD, text, start);
  while (end < text.length && style.staysTogether(text, end, syntax)) end = matchEnd(WORD, text, end + 1);
  return end;
}

/** Whether each line fits, and the first word of the next would not. In a tidy repository, that is all the work. */
function isFilled(text: string, flat: string, width: number, style: PlainStyle, syntax: Syntax): boolean {
  let start = 0;
  for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
    const isFull = end - start <= width && matchEnd(WORD, flat, end + 1) - start > width;
    if (!isFull || style.staysTogether(flat, end, syntax)) return false;
  }
  return text.length - start <= width && matchEnd(WHOLE_LINES, text, 0) === text.length;
}

function fill(text: string, flat: string, width: number, style: PlainStyle, syntax: Syntax): string | undefined {
  let filled = "";
  for (let start = 0; ;) {
    const end = flat.length - start <= width ? flat.length : lineEnd(flat, start, start + width, style, syntax);
    const line = flat.slice(start, end);
    const isAsWritten = line === text.slice(start, end);
    // Code that is too long for a line keeps its breaks.
    if (end - start > width && !isAsWritten && line.includes("`")) return undefined;
    if (matchEnd(syntax.blockStart, line, 0) >= 0) return undefined;
    filled += line;
    if (end === flat.length) return filled;
    filled += "\n";
    start = end + 1;
  }
}

/** The lines that wrapping gives a plain text, or nothing if it takes more than counting columns to tell. */
export function refill(written: string, width: number, style: PlainStyle, syntax: Syntax): string | undefined {
  if (written.startsWith("[") && written.includes("]:")) return undefined;
  // GitHub may take `4, [ ] a` for a task.
  if (written.includes("[ ]", 1)) return undefined;
  const isEven = !DOUBLE_GAP.test(written) && !written.endsWith(" ");
  // For some readers, one space less makes a link of `[a]··[b]`.
  if (!isEven && written.includes("]  ")) return undefined;
  if (!style.fills) return isEven && written.split("\n").every(({ length }) => length <= width) ? written : undefined;
  const text = isEven
    ? written
    : written
        .replace(/ +/g, " ")
        .replace(/ ?\n ?/g, "\n")
        .trimEnd();
  if (!text.includes("\n")) return text.length <= width && isEven ? text : fill(text, text, width, style, syntax);
  const flat = text.replaceAll("\n", " ");
  if (isEven && isFilled(text, flat, width, style, syntax)) return text;
  return mayKeepBreaks(text, syntax) ? undefined : fill(text, flat, width, style, syntax);
}
