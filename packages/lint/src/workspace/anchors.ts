import { identifierOf } from "../symbols/identifiers";
import type { DocumentIndex } from "../symbols/types";
import { splitPrefix } from "../symbols/links";
import type { Scope } from "./scope";

/** Targets that a browser, GitHub or a renderer adds: the top, lines, footnotes, slides, a text to search for. */
const GENERATED =
  /^(?:top|readme|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?|fn(?:ref)?[:\d-].*|footnotes|[/!].*|.*:~:.*|.*[{}$].*)$/i;
const GENERATED_BY_PANDOC = /^(?:refs|references|ref-.+|TOC|title-block-header|cb\d+(?:-\d+)?|listing-.+)$/;
/** No heading of Python-Markdown gets such an identifier, but plugins make them. */
const GENERATED_BY_MKDOCS = /[.+:]|^__/;

const withUnseenParts = new WeakMap<DocumentIndex, boolean>();

/** Whether a site generator pastes in text that we do not follow, so that the document may define any name. */
export function hasUnseenParts(index: DocumentIndex): boolean {
  if (!withUnseenParts.has(index)) {
    const { syntax } = index.document;
    const includesText = index.blocks.some((block) => {
      if (block.kind !== "marker" && block.kind !== "html") return false;
      const { text } = block.lines[0]!;
      const isApiReference = syntax.reader === "python-markdown" && /^::: \S/.test(text);
      return isApiReference || /^(?:-+8<-|\{[{%][<%#-]?\s*include|<!--\s*@include)/.test(text);
    });
    const hasChildren = index.chunks.some(({ options }) => options.has("child"));
    withUnseenParts.set(index, hasChildren || (includesText && !syntax.extensions.quartoShortcodes));
  }
  return withUnseenParts.get(index)!;
}

/** The documents whose anchors end up on the same page, or are linked as if they did, as bookdown's are. */
function pageParts(scope: Scope): DocumentIndex[] {
  return (scope.project?.kind === "bookdown" ? scope.related : scope.included).map(({ index }) => index);
}

const MAX_TITLE_WORDS = 20;
const tabIdentifiers = new WeakMap<DocumentIndex, ReadonlySet<string>>();

/** PyMdown can give a tab the identifier of its title, after that of the heading above. */
function mayNameTab(index: DocumentIndex, fragment: string): boolean {
  if (!tabIdentifiers.has(index)) {
    const titles = index.blocks.flatMap((block) =>
      block.kind === "marker" ? (/^===\S* +"(.*)"/.exec(block.lines[0]!.text)?.[1] ?? []) : [],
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
    (syntax.reader === "pandoc" && GENERATED_BY_PANDOC.test(fragment)) ||
    (syntax.reader === "python-markdown" &&
      (GENERATED_BY_MKDOCS.test(fragment) || mayNameTab(scope.index, fragment))) ||
    hasUnseenParts(scope.index) ||
    pageParts(scope).some(isIn)
  );
}

export function* anchorsOf(scope: Scope): Generator<string> {
  for (const { definitions } of [scope.index, ...pageParts(scope)]) {
    for (const { kind, key } of definitions) if (kind === "anchor") yield key;
  }
}
