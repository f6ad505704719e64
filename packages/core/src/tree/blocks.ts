import type { Syntax } from "../syntax";
import type { Content } from "./content";
import type { Destination } from "./inline";
import type { Line } from "./line";

/** What every block has. */
abstract class Node {
  parent: Container | undefined = undefined;
  previous: Block | undefined = undefined;
  next: Block | undefined = undefined;
  /** Whether a renderer without the site's syntax reads this block and the one before as one paragraph. */
  continuesParagraph = false;
  /** Whether transforms must leave it as written. */
  isIgnored = false;
  /** Set by transforms: the blank lines above it. For a first child, the container's own first line counts too. */
  blankLinesBefore: number | undefined = undefined;
  /** Set by the printer: the offset in its output of the block's first line. */
  printedAt = -1;

  constructor(
    /** Offsets into the source. */
    readonly start: number,
    public end: number,
    /** Line numbers, from 0. */
    readonly firstLine: number,
    public lastLine: number,
    /** The columns by which it is indented in its container. */
    readonly indent: number,
  ) {}
}

/** What a container writes before its first line, and before each of the others. */
export interface Prefix {
  readonly first: string;
  readonly rest: string;
  /** Instead of `rest`, before the other lines of a paragraph that starts on the first line. */
  readonly hanging?: string;
}

abstract class ContainerNode extends Node {
  readonly children: Block[] = [];
  /** Set by transforms: a prefix other than the one written. */
  prefix: Prefix | undefined = undefined;
  /** Set by transforms: the blank lines below its last child. */
  blankLinesAtEnd: number | undefined = undefined;
  /** Set by repairs: `null` removes it with all that it holds. */
  replacement: null | undefined = undefined;
}

/** The root of a tree. */
export class Document extends ContainerNode {
  readonly kind = "document";
  /** The first definition of each normalized label. */
  readonly definitions = new Map<string, Pick<LinkDefinition, "label" | "destination">>();
  /** Source ranges that some renderer reads as code or math, across the blocks that others see there. */
  readonly verbatimRanges: [start: number, end: number][] = [];
  /** The offsets at which nesting passed the limit. */
  readonly tooDeep: number[] = [];
  /** Set by transforms: lines to add at the end. */
  appendix: string | undefined = undefined;
  /** Set by transforms: end the last line even if the source does not. */
  endsLastLine = false;

  constructor(
    readonly source: string,
    /** The offset of each line, and then the source's length. */
    readonly lineStarts: readonly number[],
    readonly syntax: Syntax,
  ) {
    super(0, source.length, 0, lineStarts.length - 2, 0);
  }
}

/** A container that a marker opens: `> `, `- `, `[^note]: `. */
abstract class MarkedContainer extends ContainerNode {
  constructor(
    line: Line,
    /** Empty where the opening line is the first child. */
    readonly marker: string,
    /** The columns of the container's first line that come before its content. */
    readonly markerWidth: number,
    /** The columns by which its other lines are indented. */
    readonly contentIndent: number,
  ) {
    super(line.start, line.start + marker.length, line.index, line.index, line.indent);
  }
}

export class Blockquote extends MarkedContainer {
  readonly kind = "blockquote";
}

export class ListItem extends MarkedContainer {
  readonly kind = "listItem";
  /** The state of a task's box. */
  checked: boolean | undefined = undefined;
}

export class FootnoteDefinition extends MarkedContainer {
  readonly kind = "footnoteDefinition";

  get label(): string {
    return this.marker.slice(2, -2);
  }
}

/** `: text` below a term. */
export class Definition extends MarkedContainer {
  readonly kind = "definition";
}

/** `!!! note` and its indented body. The opening line is its first child. */
export class Admonition extends MarkedContainer {
  readonly kind = "admonition";
}

/** Pandoc's `::: {.class}`. Its fences are its first and last child. */
export class Div extends MarkedContainer {
  readonly kind = "div";
  isClosed = false;
}

export class List extends ContainerNode {
  readonly kind = "list";
  declare readonly children: ListItem[];

  constructor(
    item: ListItem,
    /** What its markers share: a bullet such as `-`, or the first number of their kind, such as `1.` or `1)`. */
    readonly style: string,
  ) {
    super(item.start, item.end, item.firstLine, item.lastLine, item.indent);
  }

  get isOrdered(): boolean {
    return this.style.length > 1;
  }

  /** Whether no blank line stands between its items, or between the blocks of an item. */
  get isTight(): boolean {
    return !this.children.some((item) => followsBlankLine(item) || item.children.some(followsBlankLine));
  }
}

abstract class LeafNode extends Node {
  /** Set by transforms: new lines for the block, without its indentation. `null` removes it. */
  replacement: string | null | undefined = undefined;
  /** Set by transforms: take the block's indentation off. */
  isDedented = false;
  /** Set by a transform that changes code or data, and checks the result itself: the guard compares no content. */
  isVouchedFor = false;

  constructor(readonly lines: readonly Line[]) {
    const first = lines[0]!;
    const last = lines[lines.length - 1]!;
    super(first.start, last.end, first.index, last.index, first.indent);
  }
}

export class Paragraph extends LeafNode {
  readonly kind = "paragraph";
  /** For a table's caption, the sibling that is its table. The content starts with `:` or `Table:`. */
  captionOf: "previous" | "next" | undefined = undefined;

  constructor(
    lines: readonly Line[],
    readonly content: Content,
  ) {
    super(lines);
  }
}

/** An ATX heading has one line, and a setext heading more. */
export class Heading extends LeafNode {
  readonly kind = "heading";

  constructor(
    lines: readonly Line[],
    readonly level: number,
    readonly content: Content,
  ) {
    super(lines);
    content.role = "heading";
  }
}

export class FencedCode extends LeafNode {
  readonly kind = "fencedCode";

  constructor(
    lines: readonly Line[],
    /** The opening run of backticks or tildes. */
    readonly fence: string,
    readonly info: string,
    readonly isClosed: boolean,
  ) {
    super(lines);
  }

  /** The lines between the fences. */
  get body(): readonly Line[] {
    return this.lines.slice(1, this.isClosed ? -1 : undefined);
  }
}

export class HtmlBlock extends LeafNode {
  readonly kind = "html";

  constructor(
    lines: readonly Line[],
    /** Whether it still waits for its end mark, so that a blank line below would become a part of it. */
    readonly isUnclosed: boolean,
  ) {
    super(lines);
  }
}

export class LinkDefinition extends LeafNode {
  readonly kind = "linkDefinition";

  constructor(
    lines: readonly Line[],
    readonly label: string,
    readonly destination: Destination,
  ) {
    super(lines);
  }
}

export type Alignment = "left" | "center" | "right" | undefined;

export interface TableRow {
  readonly line: Line;
  /** Every cell that is written, which may be fewer or more than the table has columns. */
  readonly cells: readonly Content[];
  /** Whether the line is a site's marker, such as a template tag between rows. */
  readonly isMarker: boolean;
}

/** A pipe table. Its second line is the delimiter row, which is not among its `rows`. */
export class Table extends LeafNode {
  readonly kind = "table";

  constructor(
    lines: readonly Line[],
    readonly alignments: readonly Alignment[],
    readonly rows: readonly TableRow[],
  ) {
    super(lines);
  }
}

/** One of Pandoc's tables whose columns are told by their place on the line. */
export class TextTable extends LeafNode {
  readonly kind = "textTable";

  constructor(
    lines: readonly Line[],
    readonly form: "simple" | "multiline" | "grid",
  ) {
    super(lines);
  }
}

export class ThematicBreak extends LeafNode {
  readonly kind = "thematicBreak";
}

export class IndentedCode extends LeafNode {
  readonly kind = "indentedCode";
}

export class FrontMatter extends LeafNode {
  readonly kind = "frontMatter";

  constructor(
    lines: readonly Line[],
    readonly language: "yaml" | "toml",
  ) {
    super(lines);
  }
}

export type MarkerRole =
  | "abbreviation"
  | "admonition"
  | "alert"
  | "attributes"
  /** A fence that the reader takes for text. */
  | "code"
  | "comment"
  | "container"
  | "div"
  | "esm"
  | "html"
  | "include"
  | "jsx"
  | "lineBlock"
  | "math"
  | "templateTag"
  | "term"
  | "tex"
  | "titleBlock"
  /** Text next to a marker, which renderers read in different ways. */
  | "text";

/** Lines of a site's or an extension's syntax. They stay as written, and no blank line is added next to them. */
export class Marker extends LeafNode {
  readonly kind = "marker";

  constructor(
    lines: readonly Line[],
    readonly role: MarkerRole,
  ) {
    super(lines);
  }
}

export type Container = Document | Blockquote | List | ListItem | FootnoteDefinition | Definition | Admonition | Div;

export type Leaf =
  | Paragraph
  | Heading
  | ThematicBreak
  | FencedCode
  | IndentedCode
  | HtmlBlock
  | LinkDefinition
  | Table
  | TextTable
  | FrontMatter
  | Marker;

export type Block = Container | Leaf;

export function isContainer(block: Block): block is Container {
  return "children" in block;
}

/** Whether the source has a blank line between the block and the sibling before it. */
export function followsBlankLine({ previous, firstLine }: Block): boolean {
  return previous !== undefined && firstLine > previous.lastLine + 1;
}

export function appendChild(parent: Container, child: Block): void {
  const children: Block[] = parent.children;
  if (children.length > 0) {
    child.previous = children[children.length - 1]!;
    child.previous.next = child;
  }
  child.parent = parent;
  children.push(child);
}

/** Makes a container reach as far as its last child. */
export function extendToLastChild(container: Container): void {
  const last = container.children.at(-1);
  if (!last || last.end < container.end) return;
  container.end = last.end;
  container.lastLine = last.lastLine;
}
