// The places of one name in the open document.
import { type DocumentHighlight, DocumentHighlightKind, type LinkedEditingRanges } from "vscode-languageserver";
import { type Declaration, declarationsOf } from "../names/declarations";
import type { Mention } from "../names/mentions";
import { nameAt, usesLeadingTo } from "../names/search";
import type { OpenDocument } from "../session/open-document";
import { rangeOf } from "../session/protocol";

interface LocalName {
  readonly mention: Mention;
  /** Those in this document. */
  readonly declarations: readonly Declaration[];
  readonly uses: readonly Mention[];
  readonly isDerivedFromHeading: boolean;
}

function localNameAt({ scope }: OpenDocument, offset: number): LocalName | undefined {
  const mention = nameAt(scope, offset);
  if (!mention) return undefined;
  const all = declarationsOf(mention, scope);
  return {
    mention,
    declarations: all.filter(({ path }) => path === scope.path),
    uses: usesLeadingTo(all[0], mention, scope),
    isDerivedFromHeading: all[0]?.definition?.origin === "heading",
  };
}

/** The definition and the uses of the name at an offset. */
export function highlights(document: OpenDocument, offset: number): DocumentHighlight[] | null {
  const found = localNameAt(document, offset);
  if (!found) return null;
  const { text } = document;
  return [
    ...found.declarations.map((place) => ({ range: rangeOf(text, place), kind: DocumentHighlightKind.Write })),
    ...found.uses.map(({ name }) => ({ range: rangeOf(text, name), kind: DocumentHighlightKind.Read })),
  ];
}

/** What may be typed before the editor lets go of the other places. Only a link's label can hold spaces. */
const LABEL = String.raw`[^\[\]\r\n]+`;
const WORD = String.raw`[^\s\[\](){}<>"',;]+`;

/** The places that spell the name at an offset alike, to be typed together. */
export function linkedRanges(document: OpenDocument, offset: number): LinkedEditingRanges | null {
  const found = localNameAt(document, offset);
  // A heading's anchor follows its text by a rule, which only a rename applies.
  if (!found || found.isDerivedFromHeading) return null;
  const { name, kind } = found.mention;
  if (offset < name.start || offset > name.end) return null;
  const { source } = document.index.document;
  const written = source.slice(name.start, name.end);
  const spans = [...found.declarations, ...found.uses.map((use) => use.name)]
    .filter(({ start, end }) => source.slice(start, end) === written)
    .sort((a, b) => a.start - b.start);
  if (spans.length < 2) return null;
  return { ranges: spans.map((span) => rangeOf(document.text, span)), wordPattern: kind === "link" ? LABEL : WORD };
}
