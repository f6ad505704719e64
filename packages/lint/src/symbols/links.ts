import { normalizeLabel } from "@mdfix/core/internal";
import { decodeHTMLStrict } from "entities";
import type { IndexBuilder } from "./builder";
import type { DocumentIndex, Link } from "./types";

const HAS_SCHEME_OR_HOST = /^(?:[A-Za-z][A-Za-z\d+.-]*:|\/\/)/;
const BOOKDOWN_PREFIX = /^(fig|tab|eq|thm|lem|cor|prp|cnj|def|exm|exr|hyp):/;

function unescape(url: string): string {
  const text = url.includes("\\") ? url.replace(/\\([!-/:-@[-`{-~])/g, "$1") : url;
  return text.includes("&") && /&#?\w+;/.test(text) ? decodeHTMLStrict(text) : text;
}

/** Decodes `%20` and its like. A text with a stray `%` stays as it is. */
export function decodePercent(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Parts `fig:a` into bookdown's prefix and the label. */
export function splitPrefix(label: string): { prefix: string | undefined; key: string } {
  const prefix = BOOKDOWN_PREFIX.exec(label)?.[1];
  return { prefix, key: prefix ? label.slice(prefix.length + 1) : label };
}

/** Adds the link whose URL is `written` at the source offset `urlStart`. */
export function indexLink(
  written: string,
  urlStart: number,
  { start, end, form, isImage, block }: Pick<Link, "start" | "end" | "form" | "isImage" | "block">,
  index: IndexBuilder,
): void {
  const url = unescape(written);
  const urlSpan = { start: urlStart, end: urlStart + written.length };
  // `[[Note: a]]` and `` {ref}`fig:a` `` have no scheme.
  const isLocal = form === "wikilink" || form === "label" || !HAS_SCHEME_OR_HOST.test(url);
  const path = isLocal ? decodePercent((form === "wikilink" ? /^[^#]*/ : /^[^?#]*/).exec(url)![0]) : undefined;
  const hash = isLocal ? url.indexOf("#") : -1;
  const fragment =
    hash < 0
      ? undefined
      : { text: decodePercent(url.slice(hash + 1)), start: urlStart + written.search(/(?<!&)#/) + 1, end: urlSpan.end };
  index.links.push({ start, end, form, isImage, url, urlSpan, path, fragment, block });
  if (hash !== 0 || !fragment?.text) return;

  const { bookdownReferences } = index.document.syntax.extensions;
  const { prefix, key } = bookdownReferences ? splitPrefix(fragment.text) : { prefix: undefined, key: fragment.text };
  const name = { start: fragment.start + fragment.text.length - key.length, end: fragment.end };
  index.uses.push({ kind: "anchor", key, prefix, form: "fragment", name, start, end, block });
}

/** Whether a reader can follow it: the link of a definition that nothing uses is never rendered. */
export function isRendered({ block }: Pick<Link, "block">, index: DocumentIndex): boolean {
  return block.kind !== "linkDefinition" || index.usesOf("link", normalizeLabel(block.label)).length > 0;
}
