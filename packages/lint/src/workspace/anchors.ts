import { distance } from "fastest-levenshtein";
import { dialectOf } from "../dialects";
import { frontMatterYaml } from "../symbols/embedded-yaml";
import { identifierOf } from "../symbols/identifiers";
import type { DocumentIndex } from "../symbols/types";
import { splitPrefix } from "../symbols/links";
import { field, textOf } from "../yaml";
import type { Scope } from "./scope";

/** Targets that a browser, GitHub or a renderer adds: the top, lines, footnotes, tabs, slides, a text to search for. */
const GENERATED =
  /^(?:top|readme|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?|fn(?:ref)?[:\d-].*|footnotes|tab\/.*|[/!].*|.*:~:.*|.*[{}$].*)$/i;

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

/** A template, an expression, inline code that runs, or an emoji's name: what it leaves in an identifier is not known. */
const COMPUTED = /\{[^]*\}|`r [^`]*`|:[a-z][\w+-]*:|\$[^$]+\$/;
const looseKeys = new WeakMap<DocumentIndex, ReadonlySet<string>>();

/** What every rule keeps of a heading: its letters and digits. */
function loosely(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function hasLoosely(index: DocumentIndex, fragment: string): boolean {
  if (!looseKeys.has(index)) {
    const keys = index.allOf("anchor").map(({ key }) => key);
    looseKeys.set(index, new Set([...keys, ...index.headings.map(({ text }) => text)].map(loosely)));
  }
  return [fragment, fragment.replace(/[-_]\d+$/, "")].some((it) => looseKeys.get(index)!.has(loosely(it)));
}

const computedHeadings = new WeakMap<DocumentIndex, (readonly [before: string, after: string])[]>();
/** Bounds the work for each link of a page with very many such headings. */
const MAX_COMPUTED_HEADINGS = 500;

function titleOf(index: DocumentIndex): string {
  return textOf(field(frontMatterYaml(index)[0]?.root, "title")) ?? "";
}

function mayNameComputedHeading(index: DocumentIndex, fragment: string): boolean {
  if (!computedHeadings.has(index)) {
    const ends = index.headings.flatMap(({ text, textSpan, level }) => {
      const written = index.document.source.slice(textSpan.start, Math.min(textSpan.end, textSpan.start + 500));
      if (!COMPUTED.test(written)) return [];
      // `# {{ title }}` would match every anchor.
      if (level === 1 && /^\{[^]*\btitle\b[^]*\}$/.test(written)) return [[loosely(titleOf(index)), ""] as const];
      const pieces = (COMPUTED.test(text.slice(0, 500)) ? text.slice(0, 500) : written).split(COMPUTED);
      return [[loosely(pieces[0]!), loosely(pieces.at(-1)!)] as const];
    });
    computedHeadings.set(index, ends);
  }
  const ends = computedHeadings.get(index)!;
  const key = loosely(fragment.replace(/[-_]\d$/, ""));
  const fits = ([before, after]: readonly [string, string]): boolean =>
    key.startsWith(before) && (key.endsWith(after) || loosely(fragment).endsWith(after));
  return ends.length > MAX_COMPUTED_HEADINGS || ends.some(fits);
}

/** The source without what stands between fences, where a tag is only an example. */
function withoutCode({ document: { source }, blocks }: DocumentIndex): string {
  let text = "";
  let offset = 0;
  for (const block of blocks) {
    if (block.kind !== "fencedCode" || block.info === "mdx-code-block") continue;
    text += source.slice(offset, block.lines[0]!.end);
    offset = block.end;
  }
  return text + source.slice(offset);
}

const openPages = new WeakMap<DocumentIndex, boolean>();

/** Whether a listing, a chunk's output, a template or a component may add anchors to the document's page. */
function getsAnchorsAtBuild({ index, page }: Scope): boolean {
  if (!openPages.has(index)) {
    const { source, syntax } = index.document;
    const printsMarkdown = index.chunks.some(({ options }) =>
      ["output", "results"].some((it) => options.get(it)?.value === "asis"),
    );
    const isListing = syntax.extensions.quartoShortcodes && /^listing:|\{\{< *embed /m.test(source);
    openPages.set(
      index,
      printsMarkdown || isListing || (page?.rules.addsAnchors?.(withoutCode(index), page.path) ?? false),
    );
  }
  return openPages.get(index)!;
}

/** In shorter names, one letter often makes another word. */
const MIN_SLIP_LENGTH = 8;
/** Bounds the work for each link of a page with very many anchors. */
const MAX_SLIP_CANDIDATES = 2000;

/** Whether one wrong letter parts it from an anchor of the page. A number, a plural or a mark may tell of another. */
function isSlip({ index }: Scope, fragment: string): boolean {
  const lettersOf = (name: string): string => loosely(name).replace(/\d|s$/g, "");
  const { definitions } = index;
  if (fragment.length < MIN_SLIP_LENGTH || definitions.length > MAX_SLIP_CANDIDATES) return false;
  return definitions.some(
    ({ kind, key }) =>
      kind === "anchor" &&
      Math.abs(key.length - fragment.length) <= 1 &&
      distance(key, fragment) === 1 &&
      lettersOf(key) !== lettersOf(fragment),
  );
}

/** Whether `#fragment` may lead somewhere in the rendered document. */
export function hasAnchor(scope: Scope, fragment: string): boolean {
  const { index, page } = scope;
  const keys = [fragment, fragment.replace(/^user-content-/, "")];
  if (index.document.syntax.extensions.bookdownReferences) keys.push(splitPrefix(fragment).key);
  if (page?.rules.foldsFragments && index.document.syntax.extensions.gfmAutoIdentifiers)
    keys.push(fragment.toLowerCase());
  const isIn = (it: DocumentIndex): boolean => keys.some((key) => it.definitionsOf("anchor", key).length > 0);
  const rule = page?.rules.anchors;
  return (
    isIn(index) ||
    [GENERATED, rule?.generated, dialectOf(index.document).generatedAnchors].some((it) => it?.test(fragment)) ||
    (rule?.isLoose === true && hasLoosely(index, fragment)) ||
    mayNameComputedHeading(index, fragment) ||
    mayNameTab(index, fragment) ||
    ((scope.hasUnseenParts || getsAnchorsAtBuild(scope)) && !isSlip(scope, fragment)) ||
    // A part may lie outside the site, and its repeated headings are numbered along with the page's.
    scope.pageParts.some((part) => isIn(part.index) || (rule && hasLoosely(part.index, fragment)))
  );
}

/** The names that `#…` can lead to on the document's page. */
export function* anchorsOf(scope: Scope): Generator<string> {
  for (const { index } of [scope, ...scope.pageParts]) {
    for (const { key } of index.allOf("anchor")) yield key;
  }
}
