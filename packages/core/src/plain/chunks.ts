import { conflictIn } from "../apply/conflict";
import { rangesToKeep } from "../apply/mark-ignored";
import type { ApplyOptions } from "../apply/transform";
import { FRESH_START } from "../parse/block-parser";
import { normalizeLabel } from "../parse/link-parts";
import { Finder } from "../text/finder";
import { Ranges } from "../text/sorted";
import { createDocument } from "../tree/build";
import type { Syntax } from "../tree/syntax";
import { PlainReader } from "./reader";
import type { PlainStyle } from "./style";

/** Top-level blocks between blank lines. */
export interface Chunk {
  readonly start: number;
  /** The end of its last line, if it is plain. */
  readonly end: number;
  /** Its new text, if it is plain. */
  text: string | undefined;
  readonly usedLabels: readonly string[];
  /** Normalized. */
  readonly definedLabels: readonly string[];
}

const FENCED_CODE = /^(`{3,}(?!.*`)|~{3,})[^]*?(?:^ {0,3}\1|$(?![^]))/;
/** Code is matched to be passed over. */
const FENCE_OR_FRESH_START = new RegExp(`${FENCED_CODE.source}|${FRESH_START.source}`, "gm");
/** What a block above may be looking for, even in code: the end of math, a tag, a container or front matter. */
const CLOSING_MARK = /\$\$|\\(?:\]|end\{)|[%}]\}|<\/|:::|\n(?:---|\+\+\+|\.\.\.)/g;
const BRACKETED = /\[[^[\]]+\]/g;
const NO_LABELS: readonly string[] = [];

function nextFreshStart(source: string, from: number): number {
  FENCE_OR_FRESH_START.lastIndex = from;
  for (let match; (match = FENCE_OR_FRESH_START.exec(source));) if (!match[1]) return FENCE_OR_FRESH_START.lastIndex;
  return source.length;
}

function drain(labels: string[]): readonly string[] {
  return labels.length === 0 ? NO_LABELS : labels.splice(0);
}

function readChunks(source: string, style: PlainStyle, syntax: Syntax): Chunk[] {
  const reader = new PlainReader(style, syntax);
  const chunks: Chunk[] = [];
  for (let start = 0; start < source.length;) {
    let text = reader.readChunk(source, start);
    // What a definition is depends on the kind of block above it.
    if (source[reader.next] === ":" || source[reader.next] === "~") text = undefined;
    const usedLabels = drain(reader.usedLabels);
    const definedLabels = drain(reader.definedLabels);
    chunks.push({ start, end: reader.end, text, usedLabels, definedLabels: text ? definedLabels : NO_LABELS });
    start = text === undefined ? nextFreshStart(source, start) : reader.next;
  }
  return chunks;
}

/** The same for all spellings of a label, even with the prefix of a quote in it. */
function looseKey(label: string): string {
  return label.toLowerCase().toUpperCase().replace(/\W+/g, "");
}

/** Gives up the chunks whose links may be text, and those that hold what another chunk needs to be read right. */
function giveUpEntangled(chunks: readonly Chunk[], source: string, kept: Ranges): void {
  const defined = new Set<string>();
  for (const { definedLabels } of chunks) for (const label of definedLabels) defined.add(label);
  const finder = new Finder(source);
  let rest = "";
  chunks.forEach((chunk, index) => {
    const { start, end, usedLabels } = chunk;
    const closing = rest === "" ? -1 : finder.find(CLOSING_MARK, start);
    if (kept.overlaps(start, end) || (closing >= 0 && closing < end)) chunk.text = undefined;
    for (const label of usedLabels) if (!defined.has(normalizeLabel(label))) chunk.text = undefined;
    if (chunk.text === undefined) rest += source.slice(start, chunks[index + 1]?.start);
  });
  if (defined.size === 0 || !rest.includes("[")) return;
  const wanted = new Set(rest.match(BRACKETED)?.map(looseKey));
  for (const chunk of chunks)
    if (chunk.definedLabels.some((label) => wanted.has(looseKey(label)))) chunk.text = undefined;
}

/** Cuts a text into chunks. There are none where the whole text must take the full path. */
export function chunksOf(source: string, style: PlainStyle, syntax: Syntax, options: ApplyOptions): Chunk[] {
  // With no blocks in it, even marks in code count. That only gives up more.
  const bare = createDocument(source, [0, source.length], syntax);
  if (conflictIn(bare)) return [];
  try {
    const chunks = readChunks(source, style, syntax);
    giveUpEntangled(chunks, source, Ranges.of(rangesToKeep(bare, options.keepBetween)));
    return chunks;
  } catch (error) {
    // A pattern runs out of stack on a block of many megabytes. The parser does not.
    if (error instanceof RangeError) return [];
    throw error;
  }
}
