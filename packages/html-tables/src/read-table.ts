import type { Alignment } from "@mdfix/core/internal";
import { parseFragment } from "parse5";
import { attributeOf, type Element, isElement, Unconvertible } from "./dom";

/** The parts of a table that a pipe table has a place for. */
interface HtmlTable {
  readonly caption: Element | undefined;
  /** The cells, with the header's first. */
  readonly rows: readonly (readonly Element[])[];
  readonly alignments: readonly Alignment[];
  /** The comments outside the cells. */
  readonly comments: readonly string[];
}

const SECTIONS = ["thead", "tbody", "tfoot"];

function alignmentOf(element: Element): Alignment {
  const styled = /(?:^|[;\s])text-align\s*:\s*([\w-]+)/i.exec(attributeOf(element, "style") ?? "")?.[1];
  const value = (styled ?? attributeOf(element, "align"))?.trim().toLowerCase();
  return value === "left" || value === "center" || value === "right" ? value : undefined;
}

/** A cell takes the alignment of its row or section, but not the table's, which places the table itself. */
function inheritedAlignmentOf(element: Element): Alignment {
  if (element.tagName === "table") return undefined;
  return alignmentOf(element) ?? inheritedAlignmentOf(element.parentNode as Element);
}

function spanOf(element: Element, name: string): number {
  const span = parseInt(attributeOf(element, name) ?? "", 10);
  return Number.isNaN(span) ? 1 : span;
}

function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return parent.childNodes.filter(isElement).filter(({ tagName }) => names.includes(tagName));
}

/** What `<col>` and `<colgroup>` say of the first `count` columns. */
function declaredAlignments(table: Element, count: number): Alignment[] {
  const alignments: Alignment[] = [];
  for (const group of childrenNamed(table, "colgroup")) {
    const columns = childrenNamed(group, "col");
    for (const column of columns.length > 0 ? columns : [group]) {
      const end = Math.min(count, alignments.length + spanOf(column, "span"));
      while (alignments.length < end) alignments.push(inheritedAlignmentOf(column));
    }
  }
  return alignments;
}

/** The header decides, then `<col>`, then the body if its cells do not disagree. */
function columnAlignments(table: Element, [header, ...body]: readonly Element[][]): Alignment[] {
  const inBody = header!.map(() => new Set<Alignment>());
  for (const row of body) {
    row.forEach((cell, column) => (inBody[column] ??= new Set()).add(inheritedAlignmentOf(cell)));
  }
  const declared = declaredAlignments(table, inBody.length);
  return inBody.map((seen, column) => {
    const cell = header![column];
    seen.delete(undefined);
    return (cell && inheritedAlignmentOf(cell)) ?? declared[column] ?? (seen.size === 1 ? [...seen][0] : undefined);
  });
}

function commentsIn({ childNodes }: Element): string[] {
  return childNodes.flatMap((node) => {
    if ("data" in node) return `<!--${node.data}-->`;
    return isElement(node) && [...SECTIONS, "colgroup", "tr"].includes(node.tagName) ? commentsIn(node) : [];
  });
}

/** Parses one `<table>` element, as a browser would. */
export function readTable(html: string): HtmlTable {
  // A browser moves what stands outside the cells in front of the table.
  const [table, ...others] = parseFragment(html).childNodes;
  if (!table || !isElement(table) || table.tagName !== "table" || others.length > 0) {
    throw new Unconvertible("has content outside its cells");
  }
  const rows = SECTIONS.flatMap((name) => childrenNamed(table, name))
    .flatMap((section) => childrenNamed(section, "tr"))
    .map((row) => childrenNamed(row, "th", "td"))
    .filter((cells) => cells.length > 0);
  if (rows.length === 0) throw new Unconvertible("has no cells");
  // A row span of 0 reaches to the end of the section.
  if (rows.flat().some((cell) => spanOf(cell, "colspan") > 1 || spanOf(cell, "rowspan") !== 1)) {
    throw new Unconvertible("has a cell that spans rows or columns");
  }
  const [caption, secondCaption] = childrenNamed(table, "caption");
  if (secondCaption) throw new Unconvertible("has two captions");
  return { caption, rows, alignments: columnAlignments(table, rows), comments: commentsIn(table) };
}
