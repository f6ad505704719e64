// VS Code shows the answers of all extensions side by side. These leave out what another one gives already.
import {
  commands,
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  extensions,
  type FileRenameEvent,
  type Location,
  type LocationLink,
  type Position,
  SymbolKind,
  type TextDocument,
  type Uri,
  workspace,
  WorkspaceEdit,
} from "vscode";
import type { Middleware } from "vscode-languageclient/node";

/** The extension that gives a language its outline, and the files that are in that language. */
const OWNERS = [
  { language: "markdown", id: "vscode.markdown-language-features", files: /\.(?:md|mkd|mdwn|mdown|markdown)$/i },
  { language: "quarto", id: "quarto.quarto", files: /\.qmd$/i },
];

const activeOwners = (): typeof OWNERS => OWNERS.filter(({ id }) => extensions.getExtension(id));
const hasOwner = ({ languageId }: TextDocument): boolean => activeOwners().some((it) => it.language === languageId);

/** The questions that we have put to all extensions. They come back to us too, and get no answer. */
const asked = new Set<string>();

async function lessOthers<Own, Others>(
  command: string,
  document: TextDocument,
  position: Position,
  ask: () => Own | Thenable<Own>,
  subtract: (own: NonNullable<Own>, others: Others) => Own,
): Promise<Own | undefined> {
  const question = [command, document.uri.toString(), position.line, position.character].join(" ");
  if (asked.has(question)) return undefined;
  const own = await ask();
  if (!own || (Array.isArray(own) && own.length === 0) || !hasOwner(document)) return own;
  asked.add(question);
  try {
    return subtract(own, await commands.executeCommand<Others>(command, document.uri, position));
  } finally {
    asked.delete(question);
  }
}

function lineOf(place: Location | LocationLink): string {
  const [uri, range] = "uri" in place ? [place.uri, place.range] : [place.targetUri, place.targetRange];
  return `${uri.toString()} ${range.start.line}`;
}

/** Extensions mark different parts of one heading or link, so places are compared by their lines. */
function onOtherLines<Place extends Location | LocationLink>(
  own: Place[],
  others: (Location | LocationLink)[],
): Place[] {
  const lines = new Set(others.map(lineOf));
  return own.filter((place) => !lines.has(lineOf(place)));
}

const nameOf = ({ label }: CompletionItem): string =>
  (typeof label === "string" ? label : label.label).replace(/^#/, "");

function withOtherNames(own: CompletionItem[] | CompletionList, others: CompletionList): CompletionItem[] {
  // The words of the document are offered only where no extension has an answer.
  const names = new Set(others.items.filter(({ kind }) => kind !== CompletionItemKind.Text).map(nameOf));
  return (Array.isArray(own) ? own : own.items).filter((item) => !names.has(nameOf(item)));
}

const isInOwnedFile = (uri: Uri): boolean => activeOwners().some(({ files }) => files.test(uri.path));

/** Where the user has VS Code update links, it does so after the move, and would shift ours a second time. */
export function lessBuiltInLinkUpdates(edit: WorkspaceEdit, { files }: FileRenameEvent): WorkspaceEdit {
  const [builtIn] = OWNERS as [(typeof OWNERS)[number]];
  const setting = workspace
    .getConfiguration("markdown", files[0]?.newUri)
    .get("updateLinksOnFileMove.enabled", "never");
  const isUnknownToIt = files.every(({ newUri }) => /\.(?:qmd|rmd|mdx|bib|csl|css|ipynb)$/i.test(newUri.path));
  if (setting === "never" || isUnknownToIt || !extensions.getExtension(builtIn.id)) return edit;
  const rest = new WorkspaceEdit();
  for (const [uri, edits] of edit.entries()) if (!builtIn.files.test(uri.path)) rest.set(uri, edits);
  return rest;
}

/** The client's part in it. */
export const YIELDING: Middleware = {
  provideDocumentSymbols: (document, token, next) => (hasOwner(document) ? undefined : next(document, token)),
  provideDocumentSemanticTokens: (document, token, next) =>
    document.languageId === "quarto" && hasOwner(document) ? undefined : next(document, token),
  provideWorkspaceSymbols: async (query, token, next) =>
    (await next(query, token))?.filter(
      ({ kind, location }) => kind !== SymbolKind.String || !isInOwnedFile(location.uri),
    ),
  provideDefinition: (document, position, token, next) =>
    lessOthers(
      "vscode.executeDefinitionProvider",
      document,
      position,
      async () => (await next(document, position, token)) as Location[] | null,
      onOtherLines<Location>,
    ),
  provideReferences: (document, position, context, token, next) =>
    lessOthers(
      "vscode.executeReferenceProvider",
      document,
      position,
      async () => next(document, position, context, token),
      onOtherLines<Location>,
    ),
  provideCompletionItem: (document, position, context, token, next) =>
    lessOthers(
      "vscode.executeCompletionItemProvider",
      document,
      position,
      async () => next(document, position, context, token),
      withOtherNames,
    ),
};
