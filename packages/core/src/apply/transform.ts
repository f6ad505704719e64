import type { Warn } from "../guard/guard";
import type { DialectOptions } from "../parse/compile";
import type { Block, Document } from "../tree/blocks";
import type { Position } from "../tree/query";

/** Something that was left as written, and why. */
export interface Warning extends Position {
  readonly code: string;
  readonly message: string;
}

/** What `applyDialect` takes. */
export interface ApplyOptions extends DialectOptions {
  /** Changes only the blocks on these lines. Both count from 1 and are included. */
  range?: { readonly startLine: number; readonly endLine: number };
  /** Pairs of an opening and a closing line, between which all stays as written. */
  keepBetween?: readonly (readonly string[])[];
  onWarning?: (warning: Warning) => void;
}

/** Functions for the kinds of block that a transform edits. A container is visited before its children. */
export type Visitors = { readonly [Kind in Block["kind"]]?: (block: Extract<Block, { kind: Kind }>) => void } & {
  /** Called after the last block. */
  readonly finish?: () => void;
};

/** What a transform gets for one document. */
export interface TransformContext {
  readonly document: Document;
  /** The lines that may change, if not all. The blocks outside them are marked as ignored. */
  readonly range?: ApplyOptions["range"];
  readonly warn: Warn;
}

/** A change to documents, for `apply`. */
export interface Transform {
  /** A repair changes the rendering on purpose: it gets a pass of its own, without the guard. */
  readonly isRepair?: boolean;
  /** Called once for each document. */
  readonly visitors: (context: TransformContext) => Visitors;
}
