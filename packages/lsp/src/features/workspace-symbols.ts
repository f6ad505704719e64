import { parse } from "@mdfix/core";
import { type DocumentIndex, indexDocument } from "@mdfix/lint/internal";
import { type SymbolInformation, SymbolKind } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf, uriOfPath } from "../session/protocol";
import type { Session } from "../session/session";
import { flatOutline } from "./outline";

/** Editors ask again at each letter, and nobody scrolls further. */
const MAX_RESULTS = 1000;

function symbolsIn(index: DocumentIndex, text: TextDocument): SymbolInformation[] {
  const { uri } = text;
  const labels = index.definitions
    .filter(({ kind, origin }) => kind === "anchor" && origin !== "heading" && origin !== "html")
    .map(({ key, name }) => ({ name: key, kind: SymbolKind.Key, location: { uri, range: rangeOf(text, name) } }));
  return [...flatOutline(index, text).filter(({ kind }) => kind !== SymbolKind.Namespace), ...labels];
}

/** 0 if the name holds the query, 1 if it has the query's letters in order, or else nothing. */
function rankOf(name: string, query: string): 0 | 1 | undefined {
  if (name.includes(query)) return 0;
  let offset = 0;
  return [...query].every((letter) => (offset = name.indexOf(letter, offset) + 1) > 0) ? 1 : undefined;
}

/** Finds headings, tables, figures and labels in all documents. It parses a file again only when that has changed. */
export class WorkspaceSymbols {
  private known = new Map<string, { stamp: string; symbols: SymbolInformation[] }>();

  constructor(private readonly session: Session) {}

  find(query: string): SymbolInformation[] {
    const open = this.session.documents.flatMap(({ index, text }) => symbolsIn(index, text));
    const ranks: [SymbolInformation[], SymbolInformation[]] = [[], []];
    for (const symbol of [...open, ...this.inClosedFiles()]) {
      const rank = rankOf(symbol.name.toLowerCase(), query.toLowerCase());
      if (rank !== undefined) ranks[rank].push(symbol);
    }
    return ranks.flat().slice(0, MAX_RESULTS);
  }

  private inClosedFiles(): SymbolInformation[] {
    const { host, settings, folders } = this.session;
    const paths = folders.flatMap((folder) => host.findDocuments(folder));
    const closed = paths.filter((path) => !this.session.bufferOf(path));
    this.known = new Map(
      closed.map((path) => {
        const { parseOptions } = settings.peek(path);
        const stamp = JSON.stringify([host.stampOf(path), parseOptions]);
        const known = this.known.get(path);
        if (known?.stamp === stamp) return [path, known];
        const source = host.readFile(path) ?? "";
        const text = TextDocument.create(uriOfPath(path), "markdown", 0, source);
        // A name that is a slice of the source would keep all of it in memory.
        const symbols = structuredClone(symbolsIn(indexDocument(parse(source, parseOptions)), text));
        return [path, { stamp, symbols }];
      }),
    );
    return [...this.known.values()].flatMap(({ symbols }) => symbols);
  }
}
