import type * as Tree from "./blocks";
import { followsBlankLine } from "./blocks";
import type { Content } from "./content";
import type { Destination } from "./inline";
import type { Line } from "./line";
import type { Syntax } from "./syntax";

// Paragraphs and headings share one class, all other leaves a second, and containers a third. With a class for each
// kind, V8 falls back to slow lookups wherever a tree is walked, and formatting takes a tenth longer. With one for all
// leaves, the commonest blocks would carry twelve fields that they never use.

class TextNode {
  start: number;
  end: number;
  firstLine: number;
  lastLine: number;
  indent: number;
  parent = undefined;
  previous = undefined;
  next = undefined;
  continuesParagraph = false;
  isIgnored = false;
  blankLinesBefore = undefined;
  printedAt = -1;
  replacement = undefined;
  isDedented = false;
  isVouchedFor = false;
  level = 0;
  captionOf = undefined;

  constructor(
    readonly kind: Tree.Leaf["kind"],
    readonly lines: readonly Line[],
    readonly content?: Content,
  ) {
    const first = lines[0]!;
    const last = lines[lines.length - 1]!;
    this.start = first.start;
    this.end = last.end;
    this.firstLine = first.index;
    this.lastLine = last.index;
    this.indent = first.indent;
  }
}

class LeafNode extends TextNode {
  fence = "";
  info = "";
  isClosed = false;
  label = "";
  destination: Destination | undefined = undefined;
  isUnclosed = false;
  alignments: unknown = undefined;
  rows: unknown = undefined;
  form = "";
  readCells = undefined;
  language = "";
  role = "";

  get body(): readonly Line[] {
    return this.lines.slice(1, this.isClosed ? -1 : undefined);
  }
}

class ContainerNode {
  end: number;
  lastLine: number;
  parent = undefined;
  previous = undefined;
  next = undefined;
  continuesParagraph = false;
  isIgnored = false;
  blankLinesBefore = undefined;
  printedAt = -1;
  replacement = undefined;
  readonly children: Tree.Block[] = [];
  prefix = undefined;
  blankLinesAtEnd = undefined;
  checked = undefined;
  indentsFirstLine = false;
  isClosed = false;
  style = "";

  constructor(
    readonly kind: Tree.Container["kind"],
    readonly start: number,
    readonly firstLine: number,
    readonly indent: number,
    readonly marker = "",
    readonly markerWidth = 0,
    readonly contentIndent = 0,
  ) {
    this.end = start + marker.length;
    this.lastLine = firstLine;
  }

  get label(): string {
    return this.marker.slice("[^".length, -"]:".length);
  }

  get isOrdered(): boolean {
    return this.style.length > 1;
  }

  get isTight(): boolean {
    return !(this.children as Tree.ListItem[]).some(
      (item) => followsBlankLine(item) || item.children.some(followsBlankLine),
    );
  }
}

type OfKind<Kind> = Extract<Tree.Block, { kind: Kind }>;

/** A leaf with the fields of its kind. The common kinds have functions of their own, below. */
export function createLeaf<Kind extends Tree.Leaf["kind"]>(
  kind: Kind,
  lines: readonly Line[],
  fields: Omit<OfKind<Kind>, keyof Tree.ThematicBreak>,
): OfKind<Kind> {
  return Object.assign(new LeafNode(kind, lines), fields) as unknown as OfKind<Kind>;
}

/** Lines that stay as written. */
export function createMarker(lines: readonly Line[], role: Tree.MarkerRole): Tree.Marker {
  const marker = new LeafNode("marker", lines);
  marker.role = role;
  return marker as Tree.Marker;
}

/** Adds the lines of the leaf right below to a leaf. */
export function extendLeaf(leaf: Tree.Leaf, { lines, end, lastLine }: Tree.Leaf): void {
  for (const line of lines) (leaf.lines as Line[]).push(line);
  leaf.end = end;
  leaf.lastLine = lastLine;
}

/** A paragraph of these lines. */
export function createParagraph(lines: readonly Line[], content: Content): Tree.Paragraph {
  return new TextNode("paragraph", lines, content) as Tree.Paragraph;
}

/** A heading of these lines. It gives the content its role. */
export function createHeading(lines: readonly Line[], level: number, content: Content): Tree.Heading {
  const heading = new TextNode("heading", lines, content);
  heading.level = level;
  content.role = "heading";
  return heading as Tree.Heading;
}

/** A code block. `lines` include the fences. */
export function createFencedCode(
  lines: readonly Line[],
  fence: string,
  info: string,
  isClosed: boolean,
): Tree.FencedCode {
  return Object.assign(new LeafNode("fencedCode", lines), { fence, info, isClosed }) as Tree.FencedCode;
}

/** A definition, which is not yet known to the document. */
export function createLinkDefinition(
  lines: readonly Line[],
  label: string,
  destination: Destination,
): Tree.LinkDefinition {
  return createLeaf("linkDefinition", lines, { label, destination });
}

/** A container that opens on the line. `markerWidth` and `contentIndent` count from the line's start. */
export function createContainer<Kind extends Exclude<Tree.Container["kind"], "document" | "list">>(
  kind: Kind,
  { start, index, indent }: Line,
  marker: string,
  markerWidth: number,
  contentIndent: number,
): OfKind<Kind> {
  return new ContainerNode(kind, start, index, indent, marker, markerWidth, contentIndent) as unknown as OfKind<Kind>;
}

/** An empty list that starts where its first item does. */
export function createList({ start, firstLine, indent }: Tree.ListItem, style: string): Tree.List {
  const list = new ContainerNode("list", start, firstLine, indent);
  list.style = style;
  return list as Tree.List;
}

class DocumentNode extends ContainerNode {
  readonly definitions: Tree.Document["definitions"] = new Map();
  readonly verbatimRanges = [];
  readonly tooDeep = [];
  appendix = undefined;
  endsLastLine = false;

  constructor(
    readonly source: string,
    readonly lineStarts: readonly number[],
    readonly syntax: Syntax,
  ) {
    super("document", 0, 0, 0);
    this.end = source.length;
    this.lastLine = lineStarts.length - 2;
  }
}

/** An empty root for the source. */
export function createDocument(source: string, lineStarts: readonly number[], syntax: Syntax): Tree.Document {
  return new DocumentNode(source, lineStarts, syntax) as Tree.Document;
}

/** Adds a last child, and links it to its parent and sibling. */
export function appendChild(parent: Tree.Container, child: Tree.Block): void {
  const children: Tree.Block[] = parent.children;
  child.parent = parent;
  if (children.length === 0) {
    // Most items hold one block, and a first `push` would make room for seventeen.
    (parent as { children: Tree.Block[] }).children = [child];
    return;
  }
  child.previous = children[children.length - 1]!;
  child.previous.next = child;
  children.push(child);
}

/** Makes a container reach as far as its last child. */
export function extendToLastChild(container: Tree.Container): void {
  const { children } = container;
  if (children.length === 0) return;
  const last = children[children.length - 1]!;
  if (last.end < container.end) return;
  container.end = last.end;
  container.lastLine = last.lastLine;
}
