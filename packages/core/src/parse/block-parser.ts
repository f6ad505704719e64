import { BYTE_ORDER_MARK, codeAt, NEWLINE, RETURN } from "../text/characters";
import { Finder } from "../text/finder";
import type { Container, Document, Leaf } from "../tree/blocks";
import { appendChild, createDocument, extendToLastChild } from "../tree/build";
import { Line } from "../tree/line";
import type { Syntax } from "../tree/syntax";
import type { CompiledSyntax } from "./compile";
import { rulesFor } from "./dispatch";
import { addParagraph } from "./paragraph";

/** Bounds the recursion of all that walks a tree, and the work for each line: `> > > > …`. */
export const MAX_DEPTH = 100;

/** A blank line above one that neither continues nor starts a list or quote. */
export const FRESH_START = /\n[ \t]*\r?\n(?![\s>]|[-+*]\s|\d+[.)]\s)/g;

const FENCE = /```|~~~/g;

/** Takes a container's prefix off a line, and tells whether the line is inside the container. */
export type Continuation = (line: Line) => boolean;

/** A leaf that takes the lines which start no other block, such as a table's rows. */
interface OpenLeaf {
  accept(line: Line): boolean;
  finish(): Leaf;
}

/**
 * Reads a document line by line, with a stack of the open containers. Only this class takes prefixes off lines:
 * rules get clean ones, also when they look ahead.
 */
export class BlockParser {
  readonly document: Document;
  readonly finder: Finder;
  /** The lines of the open paragraph. */
  paragraph: Line[] | undefined = undefined;
  /** The names of the HTML blocks opened so far. */
  readonly openTags = new Set<string>();
  /** For each kind of closing line, the line up to which there is none. */
  readonly failedSearches = new Map<string, number>();
  hasDisputedFences = false;
  private openLeaf: OpenLeaf | undefined = undefined;
  private readonly containers: Container[];
  private readonly continuations: Continuation[] = [];
  /** The line that comes next: the rest of this one after a container's marker, or else the one at `nextIndex`. */
  private rest: Line | undefined = undefined;
  private nextIndex = 0;

  constructor(
    readonly source: string,
    readonly syntax: CompiledSyntax,
    /** Whether all that counts is if the text is one paragraph. */
    readonly isProbe?: boolean,
  ) {
    this.document = createDocument(source, findLineStarts(source), syntax);
    this.containers = [this.document];
    this.finder = new Finder(source);
  }

  run(): Document {
    while (this.rest || this.nextIndex <= this.document.lastLine) {
      const line = this.rest ?? this.read(this.nextIndex++, this.continuations.length);
      this.rest = undefined;
      if (line.isBlank) this.takeBlank(line);
      else if (!this.startBlock(line)) this.takeText(line);
    }
    this.closeTo(0);
    return this.document;
  }

  /** How many containers are open. */
  get depth(): number {
    return this.continuations.length;
  }

  /** The line after `line`, if it is inside the same containers. */
  lineAfter(line: Line): Line | undefined {
    if (line.index >= this.document.lastLine) return undefined;
    const next = this.read(line.index + 1, line.depth);
    return next.depth === line.depth ? next : undefined;
  }

  /** The container that a block starting on the line would go into. */
  containerOf(line: Line): Container {
    return this.containers[line.depth]!;
  }

  containerAt(depth: number): Container {
    return this.containers[depth]!;
  }

  /** Whether the line stands below an open paragraph, with all of that paragraph's prefixes. */
  isBelowParagraph(line: Line): boolean {
    return this.paragraph !== undefined && line.depth === this.continuations.length;
  }

  /** Adds a finished leaf, and goes on below it. */
  addLeaf(leaf: Leaf, depth: number = leaf.lines[0]!.depth): true {
    appendChild(this.closeTo(depth), leaf);
    this.rest = undefined;
    this.nextIndex = leaf.lastLine + 1;
    return true;
  }

  /** Adds the lines of a finished paragraph, and goes on below them. */
  addText(lines: Line[]): true {
    addParagraph(this.closeTo(lines[0]!.depth), lines, this);
    this.nextIndex = lines[lines.length - 1]!.index + 1;
    return true;
  }

  /** Starts a leaf whose lines so far end with `line`. */
  startLeaf(line: Line, leaf: OpenLeaf): true {
    this.closeTo(line.depth);
    this.openLeaf = leaf;
    return true;
  }

  /** Opens a container, and goes on with `rest`: its first line after the marker. `parent` is an item's list. */
  openContainer(container: Container, rest: Line, continuation: Continuation, parent?: Container): true {
    appendChild(parent ?? this.closeTo(rest.depth), container);
    this.containers.push(container);
    this.continuations.push(continuation);
    rest.depth++;
    this.rest = rest;
    return true;
  }

  /** Has transforms leave the blocks in a source range alone, because renderers differ on what these are. */
  keepAsWritten(start: number, end: number): void {
    this.document.verbatimRanges.push([start, end]);
  }

  /** Like `keepAsWritten`, and keeps the markers of the open containers too, so that no line moves sideways. */
  keepInPlace(start: number, end: number): void {
    for (const container of this.containers.slice(1)) this.keepAsWritten(container.start, container.start + 1);
    this.keepAsWritten(start, end);
  }

  /** Where renderers differ on which containers are open, keeps all in place until they agree again. */
  keepUntilSettled(start: number): void {
    const end = this.finder.find(FRESH_START, start);
    // A fence that is outside its container for one of them may never close.
    const fence = this.finder.find(FENCE, start);
    this.keepInPlace(start, end < 0 || (fence >= 0 && fence < end) ? this.source.length : end);
  }

  /** Closes the open leaf and all containers deeper than `depth`. Returns the innermost one that is left. */
  closeTo(depth: number): Container {
    const { containers, paragraph, openLeaf } = this;
    this.paragraph = this.openLeaf = undefined;
    if (paragraph) addParagraph(containers[containers.length - 1]!, paragraph, this);
    if (openLeaf) appendChild(containers[containers.length - 1]!, openLeaf.finish());
    while (this.continuations.length > depth) {
      this.continuations.pop();
      const container = containers.pop()!;
      extendToLastChild(container);
      if (container.parent?.kind === "list") extendToLastChild(container.parent);
    }
    return containers[depth]!;
  }

  private read(index: number, depth: number): Line {
    const { source } = this;
    const from = this.document.lineStarts[index]!;
    let end = this.document.lineStarts[index + 1]!;
    if (source.charCodeAt(end - 1) === NEWLINE) end--;
    if (end > from && source.charCodeAt(end - 1) === RETURN) end--;
    const line = new Line(source, index, from, end);
    while (line.depth < depth && this.continuations[line.depth]!(line)) line.depth++;
    return line;
  }

  private startBlock(line: Line): boolean {
    if (line.depth >= MAX_DEPTH) {
      if (!this.paragraph) this.document.tooDeep.push(line.start);
      return false;
    }
    const rules = rulesFor(this.syntax.blockRules, line.first);
    for (let i = 0; i < rules.length; i++) if (rules[i]!(line, this)) return true;
    return false;
  }

  private takeBlank(line: Line): void {
    this.closeTo(line.depth);
    // A lone `>` belongs to its quote, whereas a list item ends with its last block.
    for (let depth = line.depth; depth > 0; depth--) {
      const container = this.containers[depth]!;
      if (container.kind !== "blockquote") continue;
      container.lastLine = line.index;
      container.end = line.end;
      break;
    }
  }

  private takeText(line: Line): void {
    if (this.paragraph) {
      this.paragraph.push(line);
    } else if (line.depth < this.continuations.length || !this.openLeaf?.accept(line)) {
      this.closeTo(line.depth);
      this.paragraph = [line];
    }
  }
}

function findLineStarts(source: string): number[] {
  const starts = [codeAt(source, 0) === BYTE_ORDER_MARK ? 1 : 0];
  if (source.includes("\r")) {
    for (const { index, 0: ending } of source.matchAll(/\r\n?|\n/g)) starts.push(index + ending.length);
  } else {
    for (let at = 0; (at = source.indexOf("\n", at) + 1) > 0;) starts.push(at);
  }
  if (starts[starts.length - 1] !== source.length) starts.push(source.length);
  return starts;
}

/** Reads the blocks of a text. Inlines are left for later. */
export function parseBlocks(source: string, syntax: Syntax): Document {
  return new BlockParser(source, syntax as CompiledSyntax).run();
}

/** Whether the text, as a document, is one paragraph and nothing else. */
export function isOneParagraph(text: string, syntax: Syntax): boolean {
  const { children, verbatimRanges } = new BlockParser(text, syntax as CompiledSyntax, true).run();
  return children.length === 1 && children[0]!.kind === "paragraph" && verbatimRanges.length === 0;
}
