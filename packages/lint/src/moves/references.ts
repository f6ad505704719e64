import type { Block } from "@mdfix/core";
import type { Destination } from "@mdfix/sites/internal";
import { decodePercent } from "../symbols/links";
import type { DocumentIndex, Link, Span } from "../symbols/types";
import type { Notation } from "./escapes";

/** A written path. Its span leaves out the query and the fragment. */
export interface Reference extends Destination, Span {
  readonly notation: Notation;
  /** Whether it may as well be no path, so that it counts only if it leads to a file. */
  readonly isGuess?: boolean;
  /** Whether a relative path must start with a dot, as that of a module does. */
  readonly needsDot?: boolean;
}

function referenceOf({ form, path, isImage, urlSpan }: Link, source: string): Reference | [] {
  if (!path || form === "label") return [];
  const { start } = urlSpan;
  const written = source.slice(start, urlSpan.end);
  const length = written.search(form === "wikilink" ? /#|$/ : /\\?\?|\\?(?<!&)#|$/);
  const isUrl = ["inline", "definition", "html", "route"].includes(form);
  const notation = !isUrl ? "plain" : /[<"']/.test(source[start - 1]!) ? "enclosedUrl" : "url";
  const needsDot = /\bfrom +["']$/.test(source.slice(Math.max(0, start - 12), start));
  return { form, path, isImage, start, end: start + length, notation, needsDot };
}

/** What the index leaves out, as no rule checks it. The last group of each is the path. */
const IN_TAGS: readonly (readonly [RegExp, Pick<Reference, "form" | "notation" | "isGuess" | "needsDot">])[] = [
  [
    /\{\{< *(?:embed|video|placeholder) +(?:"([^"#?]+)|'([^'#?]+)|([^\s"'#?>]+))/dg,
    { form: "file", notation: "plain", isGuess: true },
  ],
  [
    /(?:\bfrom|\bimport|\brequire\()\s*["']((?:\.\.?|@site)\/[^"'?\n]*)/dg,
    { form: "include", notation: "plain", needsDot: true },
  ],
  [
    /\s(?:src|srcset|href|poster|data|to)=["']([^"'#?\s{]+)/dg,
    { form: "html", notation: "enclosedUrl", isGuess: true },
  ],
];

function holdsTags(block: Block): boolean {
  if (block.kind === "marker") return ["container", "div", "esm", "html", "jsx", "templateTag"].includes(block.role);
  return block.kind === "html" || (block.kind === "fencedCode" && block.info === "{=html}");
}

function* tagsIn({ blocks, texts }: DocumentIndex): Generator<Span> {
  yield* blocks.filter(holdsTags);
  for (const { content } of texts) {
    for (const { kind, start, end } of /[<{]/.test(content.text) ? content.inlines : []) {
      if (kind !== "html" && kind !== "jsx" && kind !== "templateTag") continue;
      yield { start: content.sourceOffset(start), end: content.sourceOffset(end) };
    }
  }
}

/** Every path in a document's text, in order. */
export function referencesIn(index: DocumentIndex): Reference[] {
  const { source } = index.document;
  const byStart = new Map<number, Reference>();
  for (const tag of tagsIn(index)) {
    const text = source.slice(tag.start, tag.end);
    for (const [pattern, kind] of IN_TAGS) {
      for (const { indices } of text.matchAll(pattern)) {
        const [start, end] = indices!.findLast(Boolean)!.map((offset) => tag.start + offset) as [number, number];
        const written = source.slice(start, end);
        if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(written)) continue;
        const path = kind.notation === "plain" ? written : decodePercent(written);
        byStart.set(start, { ...kind, path, isImage: false, start, end });
      }
    }
  }
  for (const reference of index.links.flatMap((link) => referenceOf(link, source)))
    byStart.set(reference.start, reference);
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}
