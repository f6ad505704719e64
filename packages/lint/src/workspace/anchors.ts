import { dialectOf } from "../dialects";
import { identifierOf } from "../symbols/identifiers";
import type { DocumentIndex } from "../symbols/types";
import { splitPrefix } from "../symbols/links";
import type { Scope } from "./scope";
import { hasUnseenParts } from "./unseen-parts";

/** Targets that a browser, GitHub or a renderer adds: the top, lines, footnotes, slides, a text to search for. */
const GENERATED =
  /^(?:top|readme|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?|fn(?:ref)?[:\d-].*|footnotes|[/!].*|.*:~:.*|.*[{}$].*)$/i;

const MAX_TITLE_WORDS = 20;
const tabIdentifiers = new WeakMap<DocumentIndex, ReadonlySet<string>>();

/** A plugin can give a tab the identifier of its title, after that of the heading above. */
function mayNameTab(index: DocumentIndex, fragment: string): boolean {
  const tab = dialectOf(index.document).plugins?.tab;
  if (!tab) return false;
  if (!tabIdentifiers.has(index)) {
    const titles = index.blocks.flatMap((block) =>
      block.kind === "marker" ? (tab.exec(block.lines[0]!.text)?.[1] ?? []) : [],
    );
    const ids = titles.map((title) => identifierOf(title.replace(/:[\w-]+:/g, ""), index.document.syntax));
    tabIdentifiers.set(index, new Set(ids));
  }
  const words = fragment.split("-").slice(-MAX_TITLE_WORDS);
  return words.some((_, first) => tabIdentifiers.get(index)!.has(words.slice(first).join("-")));
}

/** Whether `#fragment` may lead somewhere in the rendered document. */
export function hasAnchor(scope: Scope, fragment: string): boolean {
  const { syntax } = scope.index.document;
  const keys = [fragment, fragment.replace(/^user-content-/, "")];
  if (syntax.extensions.bookdownReferences) keys.push(splitPrefix(fragment).key);
  const isIn = (index: DocumentIndex): boolean => keys.some((key) => index.definitionsOf("anchor", key).length > 0);
  return (
    isIn(scope.index) ||
    GENERATED.test(fragment) ||
    dialectOf(scope.index.document).generatedAnchors?.test(fragment) ||
    mayNameTab(scope.index, fragment) ||
    hasUnseenParts(scope.index) ||
    scope.pageParts.some(({ index }) => isIn(index))
  );
}

/** The names that `#…` can lead to on the document's page. */
export function* anchorsOf(scope: Scope): Generator<string> {
  for (const { index } of [scope, ...scope.pageParts]) {
    for (const { kind, key } of index.definitions) if (kind === "anchor") yield key;
  }
}
