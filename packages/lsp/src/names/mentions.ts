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
}

/** Sites link to a page by its address, not by its source. */
const SOURCE_ENDINGS = [".md", ".qmd", ".Rmd", ".mdx", "/index.md", "/index.qmd", "/README.md"];

/** The file that a link leads to, if it is there. */
export function fileOf(link: Pick<Link, "path">, scope: Scope): string | undefined {
  const path = scope.pathOf(link);
  if (path === undefined) return undefined;
  const sources = SOURCE_ENDINGS.map((ending) => path.replace(/\.html$/, "") + ending);
  return [path, ...sources].find((candidate) => scope.workspace?.kindOf(candidate) === "file");
}

/** `other.md#name` as a mention. A link to `#name` is among the index's uses. */
export function fragmentOf(link: Link, scope: Scope): Mention | undefined {
  const { fragment, path, start, end } = link;
  const target = path && fragment?.text ? fileOf(link, scope) : undefined;
  if (target === undefined || !isMarkdownPath(target)) return undefined;
  const name = { start: fragment!.start, end: fragment!.end };
  return { kind: "anchor", key: fragment!.text, form: "fragment", name, start, end, target };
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
  return [...index.uses, ...usesInMetadata(index), ...index.links.flatMap((link) => fragmentOf(link, scope) ?? [])];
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
