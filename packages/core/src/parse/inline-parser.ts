import { Finder } from "../text/finder";
import { Ranges } from "../text/sorted";
import type { Document } from "../tree/blocks";
import type { ContentRole } from "../tree/content";
import { Inline, type InlineKind } from "../tree/inline";
import type { CompiledSyntax } from "./compile";
import { type Delimiter, matchDelimiters } from "./delimiters";
import { rulesFor } from "./dispatch";

/** A `[` or `![` that waits for its `]`. */
export interface Bracket {
  readonly start: number;
  readonly contentStart: number;
  readonly previous: Bracket | undefined;
  /** Text that holds a bracket is no label. */
  holdsBracket: boolean;
}

const TASK_BOX_LENGTH = "[ ]".length;

/** Reads the inlines of one text, jumping from each character that can start one to the next. */
export class InlineParser {
  readonly inlines: Inline[] = [];
  /** The last run of `*`, `_` or `~` that still waits for its partner. */
  delimiter: Delimiter | undefined = undefined;
  /** The last `[` that is still open. */
  bracket: Bracket | undefined = undefined;
  /** No link starts before this offset any more, as links do not nest. */
  linksStartFrom = 0;
  /** For each length, where the last run of that many backticks starts; known once a search has failed. */
  lastBacktickRuns: Map<number, number> | undefined = undefined;
  /** The end of the last overlay. Overlays do not nest. */
  overlayEnd = 0;
  private overlays: Ranges | undefined = undefined;
  private searches: Finder | undefined = undefined;
  private isInOrder = true;
  private lastStart = -1;

  constructor(
    readonly text: string,
    readonly document: Document,
    readonly role: ContentRole,
  ) {}

  get finder(): Finder {
    return (this.searches ??= new Finder(this.text));
  }

  /** Adds an inline whose opening and closing marks have the given lengths. */
  add(kind: InlineKind, start: number, end: number, opening = 0, closing: number = opening): Inline {
    const inline = new Inline(kind, start, end, start + opening, end - closing);
    if (start <= this.lastStart) this.isInOrder = false;
    this.lastStart = start;
    this.inlines.push(inline);
    return inline;
  }

  /** Adds an overlay, unless it starts inside another. Parsing goes on inside it. */
  addOverlay(kind: InlineKind, start: number, end: number, opening = 0, closing: number = opening): void {
    if (start < this.overlayEnd) return;
    this.add(kind, start, end, opening, closing).isOverlay = true;
    (this.overlays ??= new Ranges()).add(start, end);
    this.overlayEnd = end;
  }

  run(from: number): Inline[] {
    const { text, inlines } = this;
    const { inlineStart, inlineRules } = this.document.syntax as CompiledSyntax;
    let offset = from;
    for (inlineStart.lastIndex = offset; inlineStart.test(text); inlineStart.lastIndex = offset) {
      const start = inlineStart.lastIndex - 1;
      const rules = rulesFor(inlineRules, text.charCodeAt(start));
      offset = -1;
      for (let i = 0; i < rules.length && offset < 0; i++) offset = rules[i]!(start, this);
      if (offset < 0) offset = start + 1;
    }
    if (this.delimiter) matchDelimiters(this, -1);
    if (!this.isInOrder) inlines.sort(outerFirst);
    if (this.overlays) markShadowed(inlines, this.overlays);
    return inlines;
  }
}

function outerFirst(a: Inline, b: Inline): number {
  return a.start - b.start || b.end - a.end;
}

function markShadowed(inlines: readonly Inline[], overlays: Ranges): void {
  for (const inline of inlines) {
    if (!inline.isOverlay) inline.isShadowed = overlays.has(inline.start) || overlays.has(inline.end - 1);
  }
}

/** The inlines of a text, ordered by start. The document supplies the flavor and the link definitions. */
export function parseInlines(text: string, document: Document, role: ContentRole): Inline[] {
  const parser = new InlineParser(text, document, role);
  if (role !== "task") return parser.run(0);
  parser.add("taskMarker", 0, TASK_BOX_LENGTH, 1);
  return parser.run(TASK_BOX_LENGTH);
}
