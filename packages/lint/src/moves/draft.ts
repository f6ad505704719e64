import { applyEdits } from "@mdfix/core/internal";
import type { Edit } from "../diagnostic";
import type { Span } from "../symbols/types";
import type { Workspace } from "../workspace/workspace";
import type { Moves } from "./moves";

/** The edits of one file, which is at `path` before the moves. */
export interface FileEdits {
  readonly path: string;
  readonly newPath: string;
  readonly source: string;
  readonly edits: readonly Edit[];
}

/** A link that no path would keep on its target. Lines and columns count from 1. */
export interface StuckLink {
  readonly path: string;
  readonly newPath: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** A plan while it is made. */
export class Draft {
  readonly stuck: StuckLink[] = [];
  /** By path, and then by start, so that no place gets two. */
  private readonly edits = new Map<string, Map<number, Edit>>();

  constructor(
    readonly moves: Moves,
    readonly before: Workspace,
  ) {}

  get files(): FileEdits[] {
    return [...this.edits.keys()].sort().map((path) => ({
      path,
      newPath: this.moves.newPathOf(path),
      source: this.before.read(path)!,
      edits: [...this.edits.get(path)!.values()].sort((a, b) => a.start - b.start),
    }));
  }

  /** The new texts so far. */
  get texts(): Map<string, string> {
    return new Map(this.files.map(({ path, source, edits }) => [path, applyEdits(source, edits)]));
  }

  add(path: string, edit: Edit | undefined): void {
    if (!edit) return;
    const edits = this.edits.get(path) ?? new Map<number, Edit>();
    // A value that gets other quotes starts one character earlier.
    if (![-1, 0, 1].some((shift) => edits.has(edit.start + shift))) edits.set(edit.start, edit);
    this.edits.set(path, edits);
  }

  giveUp(path: string, { start }: Span, message: string): void {
    const lines = this.before
      .read(path)!
      .slice(0, start)
      .split(/\r\n?|\n/);
    const [line, column] = [lines.length, lines.at(-1)!.length + 1];
    this.stuck.push({ path, newPath: this.moves.newPathOf(path), line, column, message });
  }
}
