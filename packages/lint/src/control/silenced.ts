import type { Document } from "@mdfix/core";
import { forEachBlock, positionAt, Ranges } from "@mdfix/core/internal";
import { type ControlComment, controlComments } from "./comments";
import { COUNTERPARTS, counterpartsOf } from "./counterparts";

type Range = [start: number, end: number];

/** Whether a comment silences a finding at the offset that goes by one of the names: its rule's, or its code. */
export type Silencer = (offset: number, ...names: string[]) => boolean;

/** Stands for the names in a comment that has none. */
const EVERY_RULE = "";
const REGION = /^(ignore(?:-lint)?)-(start|end)$/;
/** `"MD001": false` in the JSON of a `configure-file` comment. */
const SWITCHED_OFF = /"([\w-]+)"\s*:\s*false/g;
/** What stands before and after comments on a line that has nothing else. */
const ONLY_PREFIX = /^[\s>]*$/;

const wordsOf = ({ argument }: ControlComment): string[] => argument.match(/\w[\w./@-]*/g) ?? [];

/** Collects, comment by comment, where each name is silenced. */
class CommentReader {
  private readonly ranges = new Map<string, Range[]>();
  private readonly openRegions: Record<string, ControlComment[]> = { ignore: [], "ignore-lint": [] };
  /** Since where another linter's `disable` has held for each of our names. */
  private readonly disabledFrom = new Map<string, number>();
  private captured: string[] = [];
  /** The names that wait for a line with something on it. Several comments may stand above one line. */
  private readonly forNextLine = new Map<number, string[]>();

  constructor(private readonly document: Document) {}

  read(comments: readonly ControlComment[]): Map<string, Ranges> {
    for (const comment of comments) {
      if (comment.tool === "mdfix" || comment.tool === "panache") this.readOurs(comment);
      else this.readForeign(comment);
    }
    const { length } = this.document.source;
    for (const opener of Object.values(this.openRegions).flat()) this.closeRegion(opener, length + 1);
    this.enable([...this.disabledFrom.keys()], length + 1);
    if (this.forNextLine.size > 0) this.coverNextLines(comments);
    return new Map(Array.from(this.ranges, ([name, ranges]) => [name, Ranges.of(ranges)]));
  }

  private readOurs(comment: ControlComment): void {
    const [, kind, edge] = REGION.exec(comment.command) ?? [];
    if (comment.command === "ignore-next-line") this.awaitNextLine(comment, this.namesIn(comment));
    else if (edge === "start") this.openRegions[kind!]!.push(comment);
    else if (edge === "end") this.closeRegion(this.openRegions[kind!]!.pop(), comment.end);
  }

  private readForeign(comment: ControlComment): void {
    const { command, start, argument } = comment;
    const words = wordsOf(comment);
    // Without names it speaks of all that its own tool checks, which is less than we do.
    const names = words.length > 0 ? words.flatMap(counterpartsOf) : COUNTERPARTS.flatMap(({ ours }) => ours);
    const line = this.lineAt(start);
    const wholeFile: Range = [0, this.document.source.length + 1];
    switch (command) {
      case "disable":
        return this.disable(names, this.rangeOfLine(line)[0]);
      case "enable":
        return this.enable(names, start);
      case "disable-line":
        return this.add(names, this.rangeOfLine(line));
      case "disable-next-line":
        return this.awaitNextLine(comment, names);
      case "disable-file":
        return this.add(names, wholeFile);
      case "configure-file":
        return this.add(
          [...argument.matchAll(SWITCHED_OFF)].flatMap(([, name]) => counterpartsOf(name!)),
          wholeFile,
        );
      case "capture":
        this.captured = [...this.disabledFrom.keys()];
        return;
      case "restore":
        this.enable([...this.disabledFrom.keys()], start);
        return this.disable(this.captured, start);
    }
  }

  private namesIn(comment: ControlComment): string[] {
    const words = wordsOf(comment);
    return words.length > 0 ? words : [EVERY_RULE];
  }

  private closeRegion(opener: ControlComment | undefined, end: number): void {
    if (opener) this.add(this.namesIn(opener), [opener.start, end]);
  }

  private disable(names: readonly string[], start: number): void {
    for (const name of names) if (!this.disabledFrom.has(name)) this.disabledFrom.set(name, start);
  }

  private enable(names: readonly string[], end: number): void {
    for (const name of names) {
      this.add([name], [this.disabledFrom.get(name) ?? end, end]);
      this.disabledFrom.delete(name);
    }
  }

  private awaitNextLine({ end }: ControlComment, names: readonly string[]): void {
    const line = this.lineAt(end) + 1;
    if (!this.forNextLine.has(line)) this.forNextLine.set(line, []);
    for (const name of names) this.forNextLine.get(line)!.push(name);
  }

  /** No comment can stand between the lines of a table, a code block or a formula, so each counts as one line. */
  private coverNextLines(comments: readonly ControlComment[]): void {
    const { source, lastLine } = this.document;
    const blockEnds = new Map<number, number>();
    forEachBlock(this.document, (block) => {
      const isWhole = ["table", "textTable", "fencedCode"].includes(block.kind);
      if (isWhole || (block.kind === "marker" && block.role === "math")) blockEnds.set(block.firstLine, block.end);
    });
    const commentsByLine = new Map(comments.map((comment) => [this.lineAt(comment.start), comment]));
    let waiting: string[] = [];
    for (let line = 0; line <= lastLine; line++) {
      for (const name of this.forNextLine.get(line) ?? []) waiting.push(name);
      if (waiting.length === 0) continue;
      const [start, end] = this.rangeOfLine(line);
      const comment = commentsByLine.get(line) ?? { start, end: start };
      if (ONLY_PREFIX.test(source.slice(start, comment.start) + source.slice(comment.end, end))) continue;
      this.add(waiting, [start, blockEnds.get(line) ?? end]);
      waiting = [];
    }
  }

  private add(names: readonly string[], range: Range): void {
    for (const name of names) if (!this.ranges.get(name)?.push(range)) this.ranges.set(name, [range]);
  }

  private lineAt(offset: number): number {
    return positionAt(this.document, offset).line - 1;
  }

  private rangeOfLine(line: number): Range {
    const { lineStarts, source } = this.document;
    return [lineStarts[line]!, lineStarts[line + 1] ?? source.length];
  }
}

/** Reads our ignore comments, and the `disable` comments of markdownlint and rumdl. */
export function silencerOf(document: Document): Silencer {
  const comments = controlComments(document);
  if (comments.length === 0) return () => false;
  const ranges = new CommentReader(document).read(comments);
  return (offset, ...names) => [EVERY_RULE, ...names].some((name) => ranges.get(name)?.has(offset));
}
