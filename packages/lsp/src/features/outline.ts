import type { Chunk, DocumentIndex, Span } from "@mdfix/lint/internal";
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf } from "../session/protocol";
import { sectionsOf } from "./sections";

interface Entry extends Span {
  readonly name: string;
  readonly kind: SymbolKind;
  /** What is selected on a jump. Default: all of it. */
  readonly title?: Span;
}

const KINDS = { Table: SymbolKind.Array, Figure: SymbolKind.Object } as const;

function captioned(what: keyof typeof KINDS, caption: string | undefined, { start, end }: Span): Entry {
  return { start, end, kind: KINDS[what], name: caption?.trim() ? `${what}: ${caption.trim()}` : what };
}

function outputOf({ options, block }: Chunk): Entry | [] {
  const figure = options.get("fig-cap");
  const table = options.get("tbl-cap");
  if (figure) return captioned("Figure", figure.value, block);
  return table ? captioned("Table", table.value, block) : [];
}

/** The front matter, headings, tables and figures, each inside the section that holds it. */
export function outline(index: DocumentIndex, text: TextDocument): DocumentSymbol[] {
  const entries: Entry[] = [
    ...index.blocks
      .filter(({ kind }) => kind === "frontMatter")
      .map(({ start, end }) => ({ start, end, name: "Front matter", kind: SymbolKind.Namespace })),
    ...sectionsOf(index).map(({ heading, last }) => ({
      start: heading.start,
      end: last.end,
      // Editors reject a symbol without a name.
      name: heading.text || "#".repeat(heading.level),
      kind: SymbolKind.String,
      title: heading,
    })),
    ...index.tables.map((table) => captioned("Table", table.caption, table)),
    ...index.figures.map((figure) => captioned("Figure", figure.caption, figure)),
    ...index.chunks.flatMap(outputOf),
  ];
  const roots: DocumentSymbol[] = [];
  const open = [{ end: Infinity, children: roots }];
  for (const entry of entries.sort((a, b) => a.start - b.start)) {
    while (open.at(-1)!.end < entry.end) open.pop();
    const { name, kind, title = entry, end } = entry;
    const children: DocumentSymbol[] = [];
    open
      .at(-1)!
      .children.push({ name, kind, range: rangeOf(text, entry), selectionRange: rangeOf(text, title), children });
    open.push({ end, children });
  }
  return roots;
}

/** The outline as a list, in which each entry names the one that holds it. */
export function flatOutline(index: DocumentIndex, text: TextDocument): SymbolInformation[] {
  const flatten = (symbols: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, selectionRange, children = [] }) => [
      { name, kind, containerName, location: { uri: text.uri, range: selectionRange } },
      ...flatten(children, name),
    ]);
  return flatten(outline(index, text));
}
