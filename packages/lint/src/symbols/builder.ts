import type { Block, Content, Document } from "@mdfix/core";
import { Ranges } from "@mdfix/core/internal";
import type { AnchorRule } from "@mdfix/sites/internal";
import { Identifiers } from "./identifiers";
import type {
  Chunk,
  DocumentIndex,
  FigureEntry,
  HeadingEntry,
  Link,
  NameDefinition,
  NameKind,
  NameUse,
  Occurrence,
  Span,
  TableEntry,
} from "./types";

/** A piece of a document's text, which knows where its offsets lie in the source. */
export interface Excerpt {
  readonly text: string;
  sourceOffset(offset: number): number;
}

/** The source of a span. */
export function excerptOf(source: string, { start, end }: Span): Excerpt {
  return { text: source.slice(start, end), sourceOffset: (offset) => start + offset };
}

/** The source span of a range of the excerpt. */
export function spanIn(excerpt: Excerpt, start: number, end: number): Span {
  return { start: excerpt.sourceOffset(start), end: excerpt.sourceOffset(end) };
}

function byKey<Entry extends Occurrence>(entries: readonly Entry[]): Map<string, Entry[]> {
  const table = new Map<string, Entry[]>();
  for (const entry of entries) if (!table.get(entry.key)?.push(entry)) table.set(entry.key, [entry]);
  return table;
}

/** An index while the walk fills it. */
export class IndexBuilder implements DocumentIndex {
  readonly blocks: Block[] = [];
  readonly texts: { block: Block; content: Content }[] = [];
  readonly labelDefinitions: NameDefinition[] = [];
  readonly uses: NameUse[] = [];
  readonly links: Link[] = [];
  readonly tables: TableEntry[] = [];
  readonly figures: FigureEntry[] = [];
  readonly chunks: Chunk[] = [];
  private readonly blocksByKind = new Map<Block["kind"], Block[]>();
  private readonly knownDefinitions: NameDefinition[] = [];
  private readonly knownHeadings: HeadingEntry[] = [];
  /** The definitions so far, and between them the steps that `defer` has put off. Nothing once these have run. */
  private waiting: (NameDefinition | (() => void))[] | undefined = [];
  private knownIdentifiers: Identifiers | undefined;
  private readonly definitionTables: Partial<Record<NameKind, Map<string, NameDefinition[]>>> = {};
  private readonly useTables: Partial<Record<NameKind, Map<string, NameUse[]>>> = {};

  data: Ranges = Ranges.of([]);

  constructor(
    readonly document: Document,
    private readonly anchorRule: AnchorRule | undefined,
  ) {}

  get identifiers(): Identifiers {
    return (this.knownIdentifiers ??= new Identifiers(this.document.syntax, this.anchorRule));
  }

  get definitions(): readonly NameDefinition[] {
    this.catchUp();
    return this.knownDefinitions;
  }

  get headings(): HeadingEntry[] {
    this.catchUp();
    return this.knownHeadings;
  }

  blocksOf<Kind extends Block["kind"]>(kind: Kind): readonly (Block & { kind: Kind })[] {
    return (this.blocksByKind.get(kind) ?? []) as (Block & { kind: Kind })[];
  }

  identifierOf(text: string): string {
    return this.identifiers.rule.derive(text);
  }

  isData(offset: number): boolean {
    return this.data.has(offset);
  }

  allOf(kind: NameKind): NameDefinition[] {
    const { implicitHeaderReferences } = this.document.syntax.extensions;
    const needsNoHeadings = kind === "footnote" || (kind === "link" && !implicitHeaderReferences);
    return (needsNoHeadings ? this.labelDefinitions : this.definitions).filter((it) => it.kind === kind);
  }

  definitionsOf(kind: NameKind, key: string): readonly NameDefinition[] {
    return (this.definitionTables[kind] ??= byKey(this.allOf(kind))).get(key) ?? [];
  }

  usesOf(kind: NameKind, key: string): readonly NameUse[] {
    return (this.useTables[kind] ??= byKey(this.uses.filter((it) => it.kind === kind))).get(key) ?? [];
  }

  addBlock(block: Block): void {
    const { kind } = block;
    this.blocks.push(block);
    if (!this.blocksByKind.get(kind)?.push(block)) this.blocksByKind.set(kind, [block]);
  }

  /** Puts off a step that derives identifiers until one is asked for. What it defines keeps its place in the order. */
  defer(step: () => void): void {
    this.waiting!.push(step);
  }

  /** Adds a definition. Without a span of its own, it is its name. */
  define(
    kind: NameKind,
    key: string,
    origin: NameDefinition["origin"],
    block: Block,
    name: Span,
    { start, end }: Span = name,
    prefix?: string,
  ): void {
    const definition = { kind, key, origin, block, name, start, end, prefix };
    (this.waiting ?? this.knownDefinitions).push(definition);
    if (origin === "definition" && kind !== "textReference") this.labelDefinitions.push(definition);
  }

  private catchUp(): void {
    const { waiting = [] } = this;
    this.waiting = undefined;
    for (const entry of waiting) {
      if (typeof entry === "function") entry();
      else this.knownDefinitions.push(entry);
    }
  }
}

/** A name as a message quotes it: as written, on one line. */
export function writtenName({ name }: Occurrence, { source }: Document): string {
  return source.slice(name.start, name.end).replace(/[ \t]*[\r\n][\s>]*/g, " ");
}
