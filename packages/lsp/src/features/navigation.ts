import type { Location, PrepareRenameResult, TextEdit } from "vscode-languageserver";
import { innermost } from "../innermost";
import { declarationsOf } from "../names/declarations";
import { fileOf, mentionAt } from "../names/mentions";
import { editsByPath, rename } from "../names/rename";
import { nameAt, Search } from "../names/search";
import { Locator } from "../session/locator";
import type { OpenDocument } from "../session/open-document";
import { rangeOf, textEditsOf } from "../session/protocol";
import type { Session } from "../session/session";

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** Where the name at an offset is declared, or else the file that the link there leads to. */
export function findDefinition(document: OpenDocument, offset: number, session: Session): Location[] | null {
  const { scope } = document;
  const mention = mentionAt(scope, offset);
  const link = innermost(scope.index.links, offset);
  // A link in a heading comes before the heading.
  const declarations =
    mention && !(link && mention.form === "definition" && link.form !== "definition")
      ? declarationsOf(mention, scope)
      : [];
  const locator = new Locator(document, session);
  if (declarations.length > 0) return declarations.map((declaration) => locator.locate(declaration));
  const path = link?.path ? fileOf(link, scope) : undefined;
  return path === undefined ? null : [{ uri: session.uriOf(path), range: FILE_START }];
}

/** Each use of the name at an offset, in all documents that can refer to it. */
export function findReferences(
  document: OpenDocument,
  offset: number,
  includeDeclaration: boolean,
  session: Session,
): Location[] | null {
  const mention = nameAt(document.scope, offset);
  if (!mention) return null;
  const search = new Search(document, session);
  const { declarations, uses } = search.occurrencesOf(mention, search.origin);
  // In Pandoc's Markdown a heading has two names: its identifier and its text.
  const { definition, index, path } = declarations[0] ?? {};
  const byOtherNames = (definition?.block.kind === "heading" ? index!.definitions : [])
    .filter((other) => other.block === definition!.block && other.kind !== definition!.kind)
    .map((other) => search.occurrencesOf(other, search.scopeAt(path)))
    .flatMap((found) => (found.declarations[0]?.definition?.block === definition!.block ? found.uses : []));
  const locator = new Locator(document, session);
  return [...(includeDeclaration ? declarations : []), ...uses, ...byOtherNames].map((place) => locator.locate(place));
}

/** An identifier that is derived from a heading is renamed by that heading's text. */
export function prepareRename(document: OpenDocument, offset: number): PrepareRenameResult | null {
  const mention = nameAt(document.scope, offset);
  if (!mention) return null;
  const [first] = declarationsOf(mention, document.scope);
  const range = rangeOf(document.text, mention.name);
  const written = first ? first.source.slice(first.start, first.end) : document.text.getText(range);
  return { range, placeholder: written.replace(/[\r\n][\s>]*/g, " ") };
}

/** The edits for each URI. */
export function renameAt(
  document: OpenDocument,
  offset: number,
  newName: string,
  session: Session,
): Map<string, TextEdit[]> | undefined {
  const mention = nameAt(document.scope, offset);
  if (!mention) return undefined;
  const locator = new Locator(document, session);
  const files = [...editsByPath(rename(new Search(document, session), mention, newName)).values()];
  return new Map(
    files.map((edits) => {
      const text = locator.textOf(edits[0]!);
      return [text.uri, textEditsOf(text, edits)];
    }),
  );
}
