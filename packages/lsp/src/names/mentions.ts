import { parse } from "@mdfix/core";
import {
  type DocumentIndex,
  indexDocument,
  isMarkdownPath,
  type Link,
  type NameUse,
  type Occurrence,
  type Scope,
  type Span,
} from "@mdfix/lint/internal";
import { innermost } from "../innermost";

/** A place where a name is written. */
export interface Mention extends Occurrence {
  readonly form: NameUse["form"] | "definition";
  /** The file that a link such as `other.md#name` leads to. */
  readonly target?: string;
  /** Whether it has a heading's text in place of its identifier, as `[[other#My heading]]` does. */
  readonly quotesHeading?: boolean;
}

const INDEX_PAGE = /^(?:_?index|readme)\.(?:[qr]?md|mdx)$/i;

/** The file that a link leads to, as its site follows it. A folder stands for the page that it shows. */
export function fileOf(link: Pick<Link, "form" | "path" | "isImage">, scope: Scope): string | undefined {
  const resolution = scope.resolve(link);
  if (resolution.status !== "found" && resolution.status !== "unpublished") return undefined;
  const { path } = resolution;
  return scope.workspace!.kindOf(path) === "folder" ? scope.workspace!.matching(path, INDEX_PAGE)[0] : path;
}

/** `other.md#name` or MyST's `` {ref}`name` `` as a mention. A link to `#name` is among the index's uses. */
export function fragmentOf(link: Link, scope: Scope): Mention | undefined {
  const { form, path, start, end } = link;
  const fragment = form === "label" ? { ...link.urlSpan, text: link.url } : link.fragment;
  const quotesHeading = form === "wikilink";
  const target = (path || quotesHeading) && fragment?.text ? fileOf(link, scope) : undefined;
  if (target === undefined || !isMarkdownPath(target)) return undefined;
  const key = quotesHeading ? scope.index.identifierOf(fragment!.text) : fragment!.text;
  const name = { start: fragment!.start, end: fragment!.end };
  return { kind: "anchor", key, form: "fragment", name, start, end: Math.max(end, name.end), target, quotesHeading };
}

/** Pandoc reads metadata and captions as Markdown, so `nocite` and `fig-cap` cite and refer too. */
function usesInMetadata({ document, blocks, chunks }: DocumentIndex): Mention[] {
  const { flavor, extensions } = document.syntax;
  if (!extensions.citations) return [];
  const values: Span[] = [
    ...blocks.flatMap((block) => (block.kind === "frontMatter" ? block.lines : [])),
    ...chunks.flatMap(({ options }) => [...options].flatMap(([name, value]) => (name.endsWith("cap") ? value : []))),
  ];
  return values.flatMap(({ start: offset, end }) => {
    // An R string doubles the backslash of `\@ref`.
    const text = document.source.slice(offset, end).replaceAll("\\\\@", ".\\@");
    if (!/@|\(ref:/.test(text)) return [];
    // The letter keeps the value from starting a block.
    const shift = ({ start, end }: Span): Span => ({ start: start + offset - 2, end: end + offset - 2 });
    return indexDocument(parse(`a ${text}`, { flavor, extensions }))
      .uses.filter(({ kind }) => kind !== "link" && kind !== "footnote")
      .map(({ kind, key, prefix, form, name, ...use }) => ({
        kind,
        key,
        prefix,
        form,
        name: shift(name),
        ...shift(use),
      }));
  });
}

/** Each use of a name in a document. */
export function usesIn(scope: Scope): Mention[] {
  const { index } = scope;
  const fragments = index.links.flatMap((link) => fragmentOf(link, scope) ?? []);
  const quoted = new Set(fragments.flatMap(({ quotesHeading, start }) => (quotesHeading ? start : [])));
  return [...index.uses.filter(({ start }) => !quoted.has(start)), ...usesInMetadata(index), ...fragments];
}

/** Only its label counts as a definition's own place, and all of a heading stands for its identifier. */
function definitionsIn({ definitions }: DocumentIndex): Mention[] {
  return definitions.flatMap(({ kind, key, prefix, name, origin, block }): Mention | [] => {
    if (origin === "heading" && kind === "link") return [];
    const marks = kind === "footnote" ? 2 : 1;
    const { start, end } = block.kind === "heading" ? block : { start: name.start - marks, end: name.end + 1 };
    return { kind, key, prefix, name, form: "definition", start, end };
  });
}

/** The innermost use or definition of a name at an offset. */
export function mentionAt(scope: Scope, offset: number): Mention | undefined {
  return innermost([...usesIn(scope), ...definitionsIn(scope.index)], offset);
}
