import type { InlineRule } from "../../parse/dialect";
import { BACKSLASH, CLOSE_BRACE, codeAt, matchEnd, OPEN_BRACE } from "../../text/characters";
import type { Finder } from "../../text/finder";

interface Searchable {
  readonly text: string;
  readonly finder: Finder;
}

/** Stops `\a{` repeated from scanning to the end each time. */
const MAX_GROUP_DEPTH = 32;

/** A star belongs to the command even after a space. */
const COMMAND = /\\[A-Za-z@][\p{L}@]*(?:[ \t]*\*)?/uy;
const OPTION = /[ \t]*\[[^[\]]*\]/y;
const BEFORE_FIRST_GROUP = /[ \t]*(?=\{)/y;
const ENVIRONMENT = /\\begin\{([^{}\s]+)\}/y;
const VERBATIM = /\\(?:verb\*?|lstinline)([^A-Za-z\s{[])[^\n]{0,1000}?\1/y;

/** The offset after the balanced `{…}` at `start`, or -1. */
export function groupEnd(start: number, { text, finder }: Searchable): number {
  if (codeAt(text, start) !== OPEN_BRACE || finder.find("}", start) < 0) return -1;
  let depth = 0;
  for (let offset = start; offset < text.length && depth <= MAX_GROUP_DEPTH; offset++) {
    const code = text.charCodeAt(offset);
    if (code === BACKSLASH) offset++;
    else if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth === 0) return offset + 1;
  }
  return -1;
}

/** The offset after the command with its arguments, or the whole environment, at `start`; or -1. */
export function texEnd(start: number, searchable: Searchable): number {
  const { text, finder } = searchable;
  ENVIRONMENT.lastIndex = start;
  const name = ENVIRONMENT.exec(text)?.[1];
  const closing = name === undefined ? -1 : finder.find(`\\end{${name}}`, start);
  if (closing >= 0) return closing + `\\end{${name}}`.length;
  const verbatimEnd = matchEnd(VERBATIM, text, start);
  if (verbatimEnd >= 0) return verbatimEnd;

  let end = /[A-Za-z]/.test(text.charAt(start + 1)) ? matchEnd(COMMAND, text, start) : -1;
  for (let hasGroup = false; end >= 0;) {
    const group = groupEnd(hasGroup ? end : Math.max(end, matchEnd(BEFORE_FIRST_GROUP, text, end)), searchable);
    const next = group >= 0 ? group : hasGroup && text[end] !== "[" ? -1 : matchEnd(OPTION, text, end);
    if (next < 0) break;
    hasGroup ||= group >= 0;
    end = next;
  }
  return end;
}

const GAP = /[ \t]*\n?/y;

/** `\command{…}`. Without an argument it takes the spaces after it, but not a line break, so these two differ. */
export const rawTex: InlineRule = (start, parser) => {
  const end = texEnd(start, parser);
  if (end < 0) return -1;
  const isBare = parser.text[end - 1] !== "}";
  const gapEnd = isBare ? matchEnd(GAP, parser.text, end) : end;
  const isBeforeHardBreak = gapEnd - end > 2 && parser.text[gapEnd - 1] === "\n";
  return parser.add("rawTex", start, isBeforeHardBreak ? gapEnd - 1 : gapEnd).end;
};
