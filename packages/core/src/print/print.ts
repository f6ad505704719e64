import { CODE_INDENT } from "../parse/indentation";
import { type Block, type Container, type Document, isContainer, type Leaf } from "../tree/blocks";
import type { Line } from "../tree/line";
import { editedLines, movedLine } from "./leaf-lines";
import { prefixOf } from "./prefix";

/** The ending of the text's first line. */
function lineEndingOf({ source, lineStarts }: Document): string {
  return /\r\n$|[\r\n]$/.exec(source.slice(Math.max(0, (lineStarts[1] ?? 0) - 2), lineStarts[1]))?.[0] ?? "\n";
}

/**
 * Writes a tree. Lines that nothing touched are copied from the source. Only this class puts container prefixes
 * on the others.
 */
class Printer {
  private output: string;
  private readonly lineEnding: string;
  private readonly lacksLastEnding: boolean;
  /** The prefix of the next line, which holds the markers of the containers that it opens. */
  private nextPrefix = "";
  /** The prefix of a line that opens no container, for each depth up to the current one. */
  private readonly prefixes = [""];
  private prefix = "";
  /** The spaces that a blank line needs, for a note inside a quote to go on below it. */
  private blankLineLength = 0;

  constructor(private readonly document: Document) {
    const { source, lineStarts } = document;
    this.output = source.slice(0, lineStarts[0]);
    this.lineEnding = lineEndingOf(document);
    this.lacksLastEnding = document.lastLine >= 0 && !source.endsWith("\n") && !source.endsWith("\r");
  }

  run(): string {
    const { document } = this;
    this.writeContainer(document, false);
    if (document.appendix !== undefined) this.writeText(document.appendix, "");
    const dropsEnding = this.lacksLastEnding && !document.endsLastLine && this.output.endsWith(this.lineEnding);
    return dropsEnding ? this.output.slice(0, -this.lineEnding.length) : this.output;
  }

  /** `isMoved` tells that a prefix around the block has changed, so that no source line can be copied. */
  private writeBlock(block: Block, isMoved: boolean): void {
    block.printedAt = this.output.length;
    if (!isContainer(block)) return this.writeLeaf(block, isMoved);
    const prefix = prefixOf(block);
    if (!prefix) return this.writeContainer(block, isMoved);

    const outerPrefix = this.prefix;
    const first = block.children[0];
    const losesFirstLine = first && (first.blankLinesBefore !== undefined || isRemoved(first));
    this.nextPrefix += prefix.first;
    this.prefixes.push((this.prefix += prefix.rest));
    const outerLength = this.blankLineLength;
    if (block.kind === "footnoteDefinition" && outerPrefix.includes(">") && !this.document.syntax.notesSpanAnyBlank)
      this.blankLineLength = this.prefix.length;
    this.writeContainer(block, isMoved || block.prefix !== undefined || losesFirstLine === true);
    if (this.output.length === block.printedAt) this.writeLine(this.nextPrefix, "");
    this.blankLineLength = outerLength;
    this.prefixes.pop();
    this.nextPrefix = this.prefix = outerPrefix;
  }

  private writeContainer(container: Container, isMoved: boolean): void {
    const { children } = container;
    let line = container.firstLine;
    for (let i = 0; i < children.length; i++) {
      const child = children[i]!;
      if (isRemoved(child)) {
        // The gap above a removed block stays, and the one below goes with it.
        while (children[i + 1] && isRemoved(children[i + 1]!)) i++;
        const next = children[i + 1];
        if (next) this.writeGap(line, child.firstLine, child.blankLinesBefore, isMoved);
        line = next ? next.firstLine : children[i]!.lastLine + 1;
        continue;
      }
      this.writeGap(line, child.firstLine, child.blankLinesBefore, isMoved);
      this.writeBlock(child, isMoved);
      line = child.lastLine + 1;
    }
    this.writeGap(line, container.lastLine + 1, container.blankLinesAtEnd, isMoved);
  }

  private writeGap(from: number, to: number, blankLines: number | undefined, isMoved: boolean): void {
    if (blankLines === undefined && !isMoved) return this.copyLines(from, to);
    for (let left = blankLines ?? to - from; left > 0; left--) this.writeLine(this.nextPrefix, "");
  }

  private writeLeaf(leaf: Leaf, isMoved: boolean): void {
    const { source, lineStarts } = this.document;
    const { lines, replacement } = leaf;
    const staysInPlace = !isMoved && !(leaf.isDedented && leaf.indent > 0);
    const texts = typeof replacement === "string" ? undefined : editedLines(leaf);

    if (typeof replacement === "string" || (texts && texts.length !== lines.length)) {
      const indent = leaf.isDedented || leaf.indent === 0 ? "" : " ".repeat(leaf.indent);
      this.nextPrefix = staysInPlace ? source.slice(lineStarts[leaf.firstLine], leaf.start) : this.nextPrefix + indent;
      this.writeText(replacement ?? texts!.join("\n").trimStart(), this.continuingPrefix(leaf) + indent);
    } else if (staysInPlace && !texts) {
      this.copyLines(leaf.firstLine, leaf.lastLine + 1);
    } else {
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i]!;
        const text = texts ? texts[i]! : source.slice(line.from, line.end);
        if (staysInPlace) {
          this.writeLine(source.slice(lineStarts[line.index], line.from), text);
        } else {
          if (line.depth < this.prefixes.length - 1) this.writeLazyLine(leaf, line, text);
          else this.writeLine(this.nextPrefix, movedLine(leaf, line, text, this.nextPrefix.length));
        }
      }
    }
  }

  /** A lazy line must not start a block in an item that has become narrower: it stays lazy, or is indented as far. */
  private writeLazyLine(leaf: Leaf, line: Line, text: string): void {
    const prefix = this.prefixes[line.depth]!;
    const missing = this.prefixes[line.depth + 1]!.slice(prefix.length);
    if (line.indent < missing.length || missing.includes(">"))
      this.writeLine(prefix, movedLine(leaf, line, text, prefix.length));
    else if (line.indent < CODE_INDENT) this.writeLine(prefix, text.trimStart());
    else this.writeLine(this.prefix, " ".repeat(CODE_INDENT) + text.trimStart());
  }

  private continuingPrefix({ kind, previous, parent, firstLine }: Leaf): string {
    const hanging = parent!.prefix?.hanging;
    if (hanging === undefined || kind !== "paragraph" || previous || firstLine > parent!.firstLine) return this.prefix;
    return this.prefixes[this.prefixes.length - 2]! + hanging;
  }

  /** Writes new lines. `prefix` goes before all but the first. */
  private writeText(text: string, prefix: string): void {
    if (prefix === "" && this.lineEnding === "\n") return this.writeLine(this.nextPrefix, text);
    text.split("\n").forEach((line, index) => this.writeLine(index === 0 ? this.nextPrefix : prefix, line));
  }

  private writeLine(prefix: string, text: string): void {
    this.output += (text === "" ? prefix.trimEnd().padEnd(this.blankLineLength) : prefix + text) + this.lineEnding;
    this.nextPrefix = this.prefix;
  }

  private copyLines(from: number, to: number): void {
    if (from >= to) return;
    const { source, lineStarts, lastLine } = this.document;
    this.output += source.slice(lineStarts[from], lineStarts[to]);
    if (to > lastLine && this.lacksLastEnding) this.output += this.lineEnding;
    this.nextPrefix = this.prefix;
  }
}

/** Whether a transform has deleted the block. */
export function isRemoved(block: Block): boolean {
  return block.replacement === null;
}

/** Writes a tree as text. For a tree that no transform has touched, that is the text it was parsed from. */
export function print(document: Document): string {
  return new Printer(document).run();
}
