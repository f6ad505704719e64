import type { SourceRange } from "../text/sorted";
import type { Behaviour } from "../tree/behaviour";
import type { Block, Container, Document } from "../tree/blocks";
import type { Extension } from "../tree/extensions";
import type { Line } from "../tree/line";
import type { Flavor, Reader } from "../tree/syntax";
import type { BlockParser } from "./block-parser";
import type { Row } from "./dispatch";
import type { InlineParser } from "./inline-parser";

/** Starts a block on a line that is not blank, through one of the parser's methods, or returns false. */
export type BlockRule = (line: Line, parser: BlockParser) => boolean;

/**
 * Reads a block that starts at `lines[index]` of what CommonMark takes for one paragraph. Site syntax is found
 * this way, so that the blocks around it stay the ones that GitHub sees.
 */
export type ParagraphPartRule = (lines: readonly Line[], index: number, parser: BlockParser) => Block | undefined;

/** Reads a construct at `start`. Returns the offset to go on from, or -1 to let the next rule try. */
export type InlineRule = (start: number, parser: InlineParser) => number;

/** Adds the link definitions that a paragraph starts with, and returns the lines that are left. */
export type DefinitionRule = (parent: Container, lines: Line[], document: Document) => Line[];

/** Finds source ranges that must stay as written, in a finished tree. */
export type KeepRule = (document: Document) => SourceRange[];

type Rule = BlockRule | ParagraphPartRule | InlineRule;

/**
 * A way to read Markdown: tables of rules, and answers to questions. Import one from `@mdfix/core/dialects`. The
 * tables, and the parsers that their rules take, are not for other programs.
 */
export interface Dialect extends Behaviour {
  readonly flavor: Flavor;
  readonly reader: Reader;
  /** The extensions that are on unless switched off. */
  readonly extensions: readonly Extension[];
  readonly keeps: readonly KeepRule[];
  /** Further keeps, for layout only: what the renderer may read otherwise than the parser. A repair may mend it. */
  readonly doubts: readonly KeepRule[];
}

/** @internal */
export interface Dialect {
  /** The endings of file names that always mean this dialect, without their first dot. */
  readonly fileEndings?: readonly string[];
  /** Further extensions for `Syntax.extensions` to list, as off. */
  readonly switches?: readonly Extension[];
  readonly blocks: readonly Row<BlockRule>[];
  readonly paragraphParts: readonly Row<ParagraphPartRule>[];
  /** Further parts, for layout only. To the linter, to repairs and in the tree of `parse`, these lines are text. */
  readonly keptLines: readonly Row<ParagraphPartRule>[];
  readonly inlines: readonly Row<InlineRule>[];
  /** Absent where a link definition is a block like any other. */
  readonly leadingDefinitions: DefinitionRule | undefined;
  /** The answers that an extension changes while it is on. */
  readonly whenOn: { readonly [Name in Extension]?: (base: Behaviour) => Partial<Behaviour> };
}

/** What sets a dialect apart from the one that it starts from. Its rows are tried first, and its extensions add up. */
interface Differences extends Partial<Dialect> {
  readonly flavor: Flavor;
  /** Extensions that are no longer on by default. */
  readonly without?: readonly Extension[];
  /** Rules to swap for others, in their places in the tables. */
  readonly replaces?: readonly (readonly [old: Rule, replacement: Rule])[];
}

/** A dialect that is `base` but for the differences. */
export function derive(base: Dialect, { without = [], replaces, ...own }: Differences): Dialect {
  const replacements = new Map(replaces);
  const table = <Kind extends Rule>(rows: readonly Row<Kind>[], first: readonly Row<Kind>[] = []): Row<Kind>[] => [
    ...first,
    ...rows.map((row) => ({ ...row, rule: (replacements.get(row.rule) ?? row.rule) as Kind })),
  ];
  return {
    ...base,
    fileEndings: [],
    ...own,
    extensions: [...base.extensions, ...(own.extensions ?? [])].filter((name) => !without.includes(name)),
    blocks: table(base.blocks, own.blocks),
    paragraphParts: table(base.paragraphParts, own.paragraphParts),
    inlines: table(base.inlines, own.inlines),
    keeps: [...base.keeps, ...(own.keeps ?? [])],
    whenOn: { ...base.whenOn, ...own.whenOn },
  };
}
