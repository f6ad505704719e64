import type { Document } from "@mdfix/core";
import {
  applyEdits,
  chunkOptionCount,
  type FencedCode,
  languageOf,
  lastAtOrBefore,
  type Line,
} from "@mdfix/core/internal";
import type { Edit } from "@mdfix/lint";
import { canonicalLanguage } from "./languages";
import { findMagics } from "./magics";

/** What a tool counts in its columns and offsets. */
type Unit = "utf16" | "codePoint" | "byte";

interface CodeLine {
  readonly block: FencedCode;
  /** Without the prefixes of its containers and the indentation of its fence. */
  readonly line: Line;
}

/** The UTF-16 length of the first `count` units of a text. */
function lengthOf(text: string, count: number, unit: Unit): number {
  if (unit === "byte") return Buffer.from(text).subarray(0, count).toString().length;
  return unit === "utf16" ? Math.min(count, text.length) : [...text].slice(0, count).join("").length;
}

/** The code of several blocks as one text, in which each line keeps the number that it has in the document. */
export class JoinedCode {
  readonly text: string;
  /** By line number. It has a hole wherever the text has a filler line. */
  private readonly lines: (CodeLine | undefined)[] = [];
  private readonly starts: number[] = [0];
  private byteStarts: number[] | undefined;

  /** `preamble` takes the first line, which never holds code. */
  constructor(
    private readonly document: Document,
    blocks: readonly FencedCode[],
    preamble = "",
  ) {
    const fillers = new Map([[0, preamble]]);
    for (const block of blocks) {
      const lines = block.body.slice(chunkOptionCount(block)).map((line) => line.copy().stripIndent(block.indent));
      for (const line of lines) this.lines[line.index] = { block, line };
      if (canonicalLanguage(languageOf(block)) !== "python") continue;
      for (const { firstLine, lineCount, indent, assignment } of findMagics(lines.map(({ cleanText }) => cleanText))) {
        const { index } = lines[firstLine]!;
        this.lines.fill(undefined, index, index + lineCount);
        // A magic that is all of an indented block must leave a statement behind.
        fillers.set(index, indent + (assignment ? `${assignment}None` : indent && "pass"));
      }
    }
    const texts = Array.from(this.lines, (code, index) => `${code?.line.cleanText ?? fillers.get(index) ?? ""}\n`);
    for (const { length } of texts) this.starts.push(this.starts.at(-1)! + length);
    this.text = texts.join("");
  }

  /** The offset into `text` of a line and a column, both from 1. */
  offsetAt(line: number, column: number, unit: Unit): number {
    const index = Math.max(0, Math.min(line - 1, this.lines.length));
    return this.starts[index]! + lengthOf(this.lineText(index), Math.max(0, column - 1), unit);
  }

  offsetOfByte(byte: number): number {
    if (!this.byteStarts) {
      this.byteStarts = [0];
      for (const index of this.lines.keys()) {
        this.byteStarts.push(this.byteStarts[index]! + Buffer.byteLength(this.lineText(index)) + 1);
      }
    }
    const index = lastAtOrBefore(this.byteStarts, byte);
    return this.offsetAt(index + 1, byte - this.byteStarts[index]! + 1, "byte");
  }

  /** The block that an offset lies in. A filler line is in none. */
  blockAt(offset: number): FencedCode | undefined {
    return this.lines[this.indexAt(offset)]?.block;
  }

  /** Where an offset lies in the document. One outside the code goes to the nearest code before it, or else after. */
  sourceOffset(offset: number): number {
    const index = this.indexAt(offset);
    const line = this.lines[index]?.line;
    if (line) return line.from + Math.max(0, offset - this.starts[index]! - line.padding);
    return this.lines.slice(0, index).findLast(Boolean)?.line.end ?? this.lines.find(Boolean)?.line.from ?? 0;
  }

  /** The same edits in the document, or nothing if they reach outside the block, cover a magic or would end the block. */
  sourceEdits(edits: readonly Edit[], block: FencedCode): Edit[] | undefined {
    if (edits.some(({ text }) => text.includes(block.fence))) return undefined;
    const first = edits.reduce((least, { start }) => Math.min(least, this.indexAt(start)), Infinity);
    const last = edits.reduce((most, edit) => Math.max(most, this.lastIndexOf(edit)), 0);
    for (let index = first; index <= last; index++) if (this.lines[index]?.block !== block) return undefined;
    return edits.every((edit) => this.isWithinLine(edit))
      ? edits.map(({ start, end, text }) => ({ start: this.sourceOffset(start), end: this.sourceOffset(end), text }))
      : [this.rewriteLines(block, edits, first, last)];
  }

  private isWithinLine({ start, end, text }: Edit): boolean {
    const index = this.indexAt(start);
    const { isBlank, padding } = this.lines[index]!.line;
    return !isBlank && padding === 0 && index === this.indexAt(end) && !text.includes("\n");
  }

  /** One edit that replaces whole lines, each with the prefix that the block's other lines have. */
  private rewriteLines(block: FencedCode, edits: readonly Edit[], first: number, last: number): Edit {
    const { source, lineStarts } = this.document;
    const offset = this.starts[first]!;
    const shifted = edits.map(({ start, end, text }) => ({ start: start - offset, end: end - offset, text }));
    const code = applyEdits(this.text.slice(offset, this.starts[last + 1]), shifted);

    const prefix = source.slice(lineStarts[block.firstLine], block.start).replace(/[^>\s]/g, " ");
    const ending = source.slice(block.lines[0]!.end, lineStarts[block.firstLine + 1]);
    const lines = code === "" ? [] : code.replace(/\n$/, "").split("\n");
    const text = lines.map((line) => (line === "" ? prefix.trimEnd() : prefix + line) + ending).join("");
    return { start: lineStarts[first]!, end: lineStarts[last + 1]!, text };
  }

  private lineText(index: number): string {
    return this.text.slice(this.starts[index], (this.starts[index + 1] ?? 1) - 1);
  }

  private indexAt(offset: number): number {
    return lastAtOrBefore(this.starts, offset);
  }

  /** The last line that an edit changes. One that ends with a whole line leaves the next alone. */
  private lastIndexOf({ start, end, text }: Edit): number {
    const endsLine = text.endsWith("\n") || (text === "" && this.starts[this.indexAt(start)] === start);
    return this.indexAt(endsLine && end > start ? end - 1 : end);
  }
}
