import type { Block, Content, Document } from "@mdfix/core";
import { Ranges } from "@mdfix/core/internal";
import type { Identifiers } from "./identifiers";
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

class NameTable<Entry extends Occurrence> {
  private readonly kinds: Partial<Record<NameKind, Map<string, Entry[]>>> = {};

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      const names = (this.kinds[entry.kind] ??= new Map<string, Entry[]>());
      const others = names.get(entry.key);
      if (others) others.push(entry);
      else names.set(entry.key, [entry]);
    }
  }

  get(kind: NameKind, key: string): readonly Entry[] {
    return this.kinds[kind]?.get(key) ?? [];
  }
}

/** An index while the walk fills it. */
export class IndexBuilder implements DocumentIndex {
  readonly blocks: Block[] = [];
  readonly texts: { block: Block; content: Content }[] = [];
  readonly definitions: NameDefinition[] = [];
  readonly uses: NameUse[] = [];
  readonly links: Link[] = [];
  readonly headings: HeadingEntry[] = [];
  readonly tables: TableEntry[] = [];
  readonly figures: FigureEntry[] = [];
  readonly chunks: Chunk[] = [];
  private definitionTable: NameTable<NameDefinition> | undefined;
  private useTable: NameTable<NameUse> | undefined;

  data: Ranges = Ranges.of([]);

  constructor(
    readonly document: Document,
    readonly identifiers: Identifiers,
  ) {}

  identifierOf(text: string): string {
    return this.identifiers.rule.derive(text);
  }

  isData(offset: number): boolean {
    return this.data.has(offset);
  }

  definitionsOf(kind: NameKind, key: string): readonly NameDefinition[] {
    return (this.definitionTable ??= new NameTable(this.definitions)).get(kind, key);
  }

  usesOf(kind: NameKind, key: string): readonly NameUse[] {
    return (this.useTable ??= new NameTable(this.uses)).get(kind, key);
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
    this.definitions.push({ kind, key, origin, block, name, start, end, prefix });
  }
}

/** A name as a message quotes it: as written, on one line. */
export function writtenName({ name }: Occurrence, { source }: Document): string {
  return source.slice(name.start, name.end).replace(/[ \t]*[\r\n][\s>]*/g, " ");
}
