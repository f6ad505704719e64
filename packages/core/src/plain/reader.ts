import { normalizeLabel } from "../parse/link-parts";
import { BACKTICK, codeAt, GREATER_THAN, HASH, matchEnd, NEWLINE, OPEN_BRACKET } from "../text/characters";
import type { Syntax } from "../tree/syntax";
import { markersOf, readPlainList } from "./items";
import { patternsFor, PLAIN_URL, type PlainPatterns } from "./patterns";
import { collectLabels, refill } from "./refill";
import type { PlainStyle } from "./style";

const OPENING_FENCE = /```(?: ?\w[\w+#.,-]*(?: [ -_a-~]*[!-_a-~])?)?\n/y;
const DEFINITION = new RegExp(`\\[(?![\\s^])([^[\\]\\\\\\n]{1,200})\\]: *${PLAIN_URL}(?=\\n|$)`, "y");
/** No lazy line, no tab, and a blank line below. */
const QUOTE = /(?:>[^\n\t]*\n)*>[^\n\t]*[^\s>](?=\n\n|\n?$)/y;
const QUOTE_MARKER = /^> ?/gm;
/** What may stand right below a paragraph. */
const INTERRUPTION = /```|#| {0,3}(?:[-+*]|1[.)]) /y;
const BLANK_LINES = /(?: *\n)*(?: +$)?/y;
const LINE_BREAK_BEFORE_TEXT = /\n(?!\n)/g;
/** Each level copies its text. */
const MAX_DEPTH = 8;

type Kind = "paragraph" | "heading" | "code" | "definition" | "list" | "quote";

/**
 * Reads plain blocks and writes them as the transforms would, with patterns and no tree. Each method that reads gives
 * the new text of what it read and leaves its end in `end`, or gives nothing at the first doubt.
 */
export class PlainReader {
  /** The end of the last line read, and the start of the next one that is not blank. */
  end = 0;
  next = 0;
  /** The labels that the text so far counts on, and those that it defines. */
  readonly usedLabels: string[] = [];
  readonly definedLabels: string[] = [];
  private kind: Kind = "paragraph";
  private depth = 0;
  /** Whether a blank line stands between two blocks of the container that was read last. */
  private hasGaps = false;
  private readonly patterns: PlainPatterns;

  constructor(
    private readonly style: PlainStyle,
    private readonly syntax: Syntax,
  ) {
    this.patterns = patternsFor(syntax, style.keptMarks);
  }

  /** The top-level blocks from `start` up to a blank line between two of them. */
  readChunk(source: string, start: number): string | undefined {
    let chunk = this.readBlock(source, start, this.style.width);
    while (chunk !== undefined && this.next === this.end + 1 && this.next < source.length) {
      const followsDefinition = this.kind === "definition";
      const block = this.readBlock(source, this.next, this.style.width);
      if (block === undefined || (followsDefinition && this.kind !== "definition")) return undefined;
      // Definitions may have to go back to the rest of the text, and must then take no link with them.
      if (this.kind === "definition" && !followsDefinition && chunk.includes("[")) return undefined;
      chunk += (followsDefinition ? "\n" : "\n\n") + block;
    }
    return chunk;
  }

  private readBlock(text: string, start: number, width: number): string | undefined {
    const first = text.charCodeAt(start);
    const block =
      (first === BACKTICK ? this.readCode(text, start) : undefined) ??
      (first === HASH && this.depth === 0 ? this.readHeading(text, start) : undefined) ??
      (first === OPEN_BRACKET && this.depth === 0 ? this.readDefinition(text, start) : undefined) ??
      (first === GREATER_THAN && this.depth === 0
        ? this.readQuote(text, start, width)
        : this.readParagraph(text, start, width));
    const { end } = this;
    if (block === undefined || (end < text.length && text.charCodeAt(end) !== NEWLINE)) return undefined;
    this.next = end < text.length ? matchEnd(BLANK_LINES, text, end + 1) : end;
    const touchesNext = this.next === end + 1 && this.next < text.length;
    return touchesNext && this.kind === "paragraph" && matchEnd(INTERRUPTION, text, this.next) < 0 ? undefined : block;
  }

  private take(kind: Kind, text: string, start: number, end: number): string {
    this.kind = kind;
    this.end = end;
    return text.slice(start, end);
  }

  private readCode(text: string, start: number): string | undefined {
    const codeStart = matchEnd(OPENING_FENCE, text, start);
    const closing = codeStart < 0 ? -1 : text.indexOf("```", codeStart);
    if (codeAt(text, closing - 1) !== NEWLINE) return undefined;
    const code = this.take("code", text, start, closing + 3);
    return code[3] === " " && this.style.tidiesFences ? `\`\`\`${code.slice(4)}` : code;
  }

  private readQuote(text: string, start: number, width: number): string | undefined {
    const end = matchEnd(QUOTE, text, start);
    if (end < 0) return undefined;
    const blocks = this.readInside(text.slice(start, end).replace(QUOTE_MARKER, ""), width - 2);
    const written = this.take("quote", text, start, end);
    const quote = blocks?.join("\n\n").replace(/^/gm, "> ").replace(/^> $/gm, ">");
    return this.style.lists === "all" || quote === written ? quote : undefined;
  }

  /** The blocks of a container that starts with text. */
  private readInside(body: string, width: number): string[] | undefined {
    const blocks: string[] = [];
    let hasGaps = false;
    for (let at = 0; at < body.length; at = this.next) {
      hasGaps ||= at > 0 && at > this.end + 1;
      this.depth++;
      const block = this.readBlock(body, at, width);
      this.depth--;
      if (block === undefined || (at === 0 && this.kind !== "paragraph")) return undefined;
      blocks.push(block);
    }
    this.hasGaps = hasGaps;
    return blocks;
  }

  private readHeading(text: string, start: number): string | undefined {
    const end = matchEnd(this.patterns.heading, text, start);
    return end < 0 || " #".includes(text[end - 1]!) ? undefined : this.take("heading", text, start, end);
  }

  private readDefinition(text: string, start: number): string | undefined {
    DEFINITION.lastIndex = start;
    const match = DEFINITION.exec(text);
    if (!match) return undefined;
    this.definedLabels.push(normalizeLabel(match[1]!));
    return this.take("definition", text, start, DEFINITION.lastIndex);
  }

  private readParagraph(text: string, start: number, width: number): string | undefined {
    const end = matchEnd(this.patterns.paragraph, text, start);
    if (end < 0) return this.readList(text, start, width);
    if (end < text.length && text.charCodeAt(end) !== NEWLINE) return undefined;
    const written = this.take("paragraph", text, start, end);
    collectLabels(written, this.usedLabels);
    return refill(written, width, this.style, this.syntax);
  }

  private readList(text: string, start: number, width: number): string | undefined {
    const { lists, bullet } = this.style;
    const list =
      lists === "none" || this.depth >= MAX_DEPTH ? undefined : readPlainList(text, start, !this.syntax.mindsIndent);
    if (!list) return undefined;
    const markers = markersOf(list, bullet);
    const blocksOfItems: string[][] = [];
    let isLoose = list.hasGaps;
    for (let i = 0; i < markers.length; i++) {
      const blocks = this.readInside(list.items[i]!.body, width - markers[i]!.length - 1);
      if (!blocks) return undefined;
      isLoose ||= this.hasGaps;
      blocksOfItems.push(blocks);
    }
    const written = this.take("list", text, start, list.end);
    const laidOut = layOut(markers, blocksOfItems, isLoose ? "\n\n" : "\n");
    return written.includes("\t") || (lists === "tidy" && laidOut !== written) ? undefined : laidOut;
  }
}

function layOut(markers: readonly string[], blocksOfItems: readonly string[][], gap: string): string {
  let list = "";
  for (let i = 0; i < markers.length; i++) {
    const marker = markers[i]!;
    const body = blocksOfItems[i]!.join(gap);
    const indented = body.includes("\n") ? body.replace(LINE_BREAK_BEFORE_TEXT, "\n".padEnd(marker.length + 2)) : body;
    list += `${i > 0 ? gap : ""}${marker} ${indented}`;
  }
  return list;
}
