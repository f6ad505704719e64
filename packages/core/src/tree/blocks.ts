import type { Content } from "./content";
import type { Destination } from "./inline";
import type { Line } from "./line";
import type { Syntax } from "./syntax";

/** What every block has. */
interface Node {
  /** Offsets into the source. */
  readonly start: number;
  end: number;
  /** Line numbers, from 0. */
  readonly firstLine: number;
  lastLine: number;
  /** The columns by which it is indented in its container. */
  readonly indent: number;
  parent: Container | undefined;
  previous: Block | undefined;
  next: Block | undefined;
  /** Whether a renderer without the site's syntax reads this block and the one before as one paragraph. */
  continuesParagraph: boolean;
  /** Whether transforms must leave it as written. */
  isIgnored: boolean;
  /** Set by transforms: the blank lines above it. For a first child, the container's own first line counts too. */
  blankLinesBefore: number | undefined;
  /** Set by the printer: the offset in its output of the block's first line. */
  printedAt: number;
}

/** What a container writes before its first line, and before each of the others. */
export interface Prefix {
  readonly first: string;
  readonly rest: string;
  /** Instead of `rest`, before the other lines of a paragraph that starts on the first line. */
  readonly hanging?: string;
}

interface ContainerNode<Child = Block> extends Node {
  readonly children: Child[];
  /** Set by transforms: a prefix other than the one written. */
  prefix: Prefix | undefined;
  /** Set by transforms: the blank lines below its last child. */
  blankLinesAtEnd: number | undefined;
  /** Set by repairs: `null` removes it with all that it holds. */
  replacement: null | undefined;
}

/** The root of a tree. */
export interface Document extends ContainerNode {
  readonly kind: "document";
  readonly source: string;
  /** The offset of each line, and then the source's length. */
  readonly lineStarts: readonly number[];
  readonly syntax: Syntax;
  /** The first definition of each normalized label. */
  readonly definitions: Map<string, Pick<LinkDefinition, "label" | "destination">>;
  /** Source ranges that renderers read in different ways, such as math with a blank line in it. */
  readonly verbatimRanges: [start: number, end: number][];
  /** The offsets at which nesting passed the limit. */
  readonly tooDeep: number[];
  /** Set by transforms: lines to add at the end. */
  appendix: string | undefined;
  /** Set by a repair that edits the source itself: the whole new text. */
  rewritten?: string;
  /** Set by transforms: end the last line even if the source does not. */
  endsLastLine: boolean;
}

/** A container that a marker opens: `> `, `- `, `[^note]: `. */
interface MarkedContainer extends ContainerNode {
  /** Empty where the opening line is the first child. */
  readonly marker: string;
  /** The columns of the container's first line that come before its content. */
  readonly markerWidth: number;
  /** The columns by which its other lines are indented. */
  readonly contentIndent: number;
}

/** `> text` */
export interface Blockquote extends MarkedContainer {
  readonly kind: "blockquote";
}

/** `- text`, `1. text` */
export interface ListItem extends MarkedContainer {
  readonly kind: "listItem";
  /** The state of a task's box. */
  checked: boolean | undefined;
}

/** `[^label]: text` */
export interface FootnoteDefinition extends MarkedContainer {
  readonly kind: "footnoteDefinition";
  /** Whether the reader counts the space after the marker as indentation, so that `[^1]: # of items` is no heading. */
  indentsFirstLine: boolean;
  readonly label: string;
}

/** `: text` below a term. */
export interface Definition extends MarkedContainer {
  readonly kind: "definition";
}

/** `!!! note` and its indented body. The opening line is its first child. */
export interface Admonition extends MarkedContainer {
  readonly kind: "admonition";
}

/** Pandoc's `::: {.class}`. Its fences are its first and last child. */
export interface Div extends MarkedContainer {
  readonly kind: "div";
  isClosed: boolean;
}

/** Neighbouring items of one style. */
export interface List extends ContainerNode<ListItem> {
  readonly kind: "list";
  /** What its markers share: a bullet such as `-`, or the first number of their kind, such as `1.` or `1)`. */
  readonly style: string;
  readonly isOrdered: boolean;
  /** Whether no blank line stands between its items, or between the blocks of an item. */
  readonly isTight: boolean;
}

interface LeafNode extends Node {
  readonly lines: readonly Line[];
  /** Set by transforms: new lines for the block, without its indentation. `null` removes it. */
  replacement: string | null | undefined;
  /** Set by transforms: take the block's indentation off. */
  isDedented: boolean;
  /** Set by a transform that changes code or data, and checks the result itself: the guard compares no content. */
  isVouchedFor: boolean;
}

/** A run of text lines. */
export interface Paragraph extends LeafNode {
  readonly kind: "paragraph";
  readonly content: Content;
  /** For a table's caption, the sibling that is its table. The content starts with `:` or `Table:`. */
  captionOf: "previous" | "next" | undefined;
}

/** An ATX heading has one line, and a setext heading more. */
export interface Heading extends LeafNode {
  readonly kind: "heading";
  readonly level: number;
  readonly content: Content;
}

/** Code between fences of backticks or tildes. */
export interface FencedCode extends LeafNode {
  readonly kind: "fencedCode";
  /** The opening run of backticks or tildes. */
  readonly fence: string;
  readonly info: string;
  readonly isClosed: boolean;
  /** The lines between the fences. */
  readonly body: readonly Line[];
}

/** Raw HTML. */
export interface HtmlBlock extends LeafNode {
  readonly kind: "html";
  /** Whether it still waits for its end mark, so that a blank line below would become a part of it. */
  readonly isUnclosed: boolean;
}

/** `[label]: url "title"` */
export interface LinkDefinition extends LeafNode {
  readonly kind: "linkDefinition";
  readonly label: string;
  readonly destination: Destination;
}

/** Where a column's text stands. */
export type Alignment = "left" | "center" | "right" | undefined;

/** A line of a pipe table. */
export interface TableRow {
  readonly line: Line;
  /** Every cell that is written, which may be fewer or more than the table has columns. */
  readonly cells: readonly Content[];
  /** Whether the line is a site's marker, such as a template tag between rows. */
  readonly isMarker: boolean;
}

/** A pipe table. Its second line is the delimiter row, which is not among its `rows`. */
export interface Table extends LeafNode {
  readonly kind: "table";
  readonly alignments: readonly Alignment[];
  readonly rows: readonly TableRow[];
}

/** One of Pandoc's tables whose columns are told by their place on the line. */
export interface TextTable extends LeafNode {
  readonly kind: "textTable";
  readonly form: "simple" | "multiline" | "grid";
  /** Set by a transform that redraws the table: what the guard compares in place of its lines. */
  readCells?: (table: TextTable) => string | undefined;
}

/** `---`, `***` */
export interface ThematicBreak extends LeafNode {
  readonly kind: "thematicBreak";
}

/** Code that is indented by four. */
export interface IndentedCode extends LeafNode {
  readonly kind: "indentedCode";
}

/** Metadata between `---` or `+++` lines. */
export interface FrontMatter extends LeafNode {
  readonly kind: "frontMatter";
  readonly language: "yaml" | "toml";
}

/** The syntax that a marker's lines belong to. */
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
  /** Text that renderers read in different ways. */
  | "text"
  | "titleBlock";

/** Lines of a site's or an extension's syntax. They stay as written, and no blank line is added next to them. */
export interface Marker extends LeafNode {
  readonly kind: "marker";
  readonly role: MarkerRole;
}

/** A block that holds blocks. */
export type Container = Document | Blockquote | List | ListItem | FootnoteDefinition | Definition | Admonition | Div;

/** A block that holds lines. */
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

/** A node of the tree. `kind` tells which. */
export type Block = Container | Leaf;

/** Whether the block has children. */
export function isContainer(block: Block): block is Container {
  return (block as Container).children !== undefined;
}

/** Whether the source has a blank line between the block and the sibling before it. */
export function followsBlankLine({ previous, firstLine }: Block): boolean {
  return previous !== undefined && firstLine > previous.lastLine + 1;
}
