import type { Block } from "@mdfix/core";
import { readAttributes } from "@mdfix/core/internal";
import { type Excerpt, type IndexBuilder, spanIn } from "./builder";
import { indexLink } from "./links";

const ID_ITEM = /^(#|id=["']?)([^"']+)/;
/** Sites take more than Pandoc does: `{: #id }`, `{#a/b}`. */
const SITE_ID = /^([^}]*?(?:[\s{:]#|\sid=["']?))([^\s"'}]+)/;

/** The identifier in `{#id .class}` at `start`. */
export function indexAttributes(excerpt: Excerpt, start: number, block: Block, index: IndexBuilder): void {
  const { text } = excerpt;
  const define = (offset: number, [, before, id]: RegExpExecArray, end: number): void => {
    const name = spanIn(excerpt, offset + before!.length, offset + before!.length + id!.length);
    index.define("anchor", id!, "attribute", block, name, spanIn(excerpt, start, end));
  };
  const attributes = readAttributes(text, start);
  if (!attributes) {
    const end = index.document.syntax.extensions.attributeLists && start >= 0 ? text.indexOf("}", start) + 1 : 0;
    const match = SITE_ID.exec(text.slice(start, end));
    if (match) define(start, match, end);
    return;
  }
  let offset = start;
  for (const item of attributes.items) {
    offset = text.indexOf(item, offset);
    const match = ID_ITEM.exec(item);
    if (match) define(offset, match, attributes.end);
    offset += item.length;
  }
}

const COMMENT_OR_TAG = /<!--[^]*?(?:-->|$)|<([A-Za-z][\w.-]*)(?=\s)(?:"[^"<]*"|'[^'<]*'|[^"'<>])*/g;
const HTML_ATTRIBUTE = /\s([^\s"'=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'{]+)))?/dg;

/** The `id`, `name`, `href` and `src` of the tags in a piece of HTML. */
export function indexHtml(excerpt: Excerpt, from: number, to: number, block: Block, index: IndexBuilder): void {
  const html = excerpt.text.slice(from, to);
  if (!html.includes("=")) return;
  for (const tag of html.matchAll(COMMENT_OR_TAG)) {
    const element = tag[1]?.toLowerCase();
    if (!element) continue;
    const offset = from + tag.index;
    const whole = spanIn(excerpt, offset, offset + tag[0].length);
    for (const match of tag[0].matchAll(HTML_ATTRIBUTE)) {
      const [start, end] = match.indices![2] ?? match.indices![3] ?? match.indices![4] ?? [0, 0];
      if (start === end) continue;
      const attribute = match[1]!.toLowerCase();
      const value = tag[0].slice(start, end);
      const span = spanIn(excerpt, offset + start, offset + end);
      if (attribute === "id" || (attribute === "name" && element === "a")) {
        index.define("anchor", value, "html", block, span, whole);
      } else if ((attribute === "href" && element === "a") || (attribute === "src" && element === "img")) {
        indexLink(value, span.start, { ...whole, form: "html", isImage: element === "img", block }, index);
      }
    }
  }
}

const BOOKDOWN_LABEL = /\(\\#(?:(\w+):)?([\w:/-]+)\)/g;

/** bookdown's `(\#eq:label)`, which also stands in math and TeX. */
export function indexBookdownLabels(
  excerpt: Excerpt,
  from: number,
  to: number,
  block: Block,
  index: IndexBuilder,
): void {
  const { bookdownReferences, bookdownEquationReferences } = index.document.syntax.extensions;
  if (!bookdownReferences && !bookdownEquationReferences) return;
  for (const { 0: whole, 1: prefix, 2: key, index: at } of excerpt.text.slice(from, to).matchAll(BOOKDOWN_LABEL)) {
    const end = from + at + whole.length;
    const name = spanIn(excerpt, end - 1 - key!.length, end - 1);
    index.define("anchor", key!, "label", block, name, spanIn(excerpt, from + at, end), prefix);
  }
}

const SHORTCODE = /^\{\{<\s*(?:(include)\s+["']?|embed\s[^#>]*#)([^\s"'>]+)/;

/** Quarto's `{{< include path >}}`, and the label that `{{< embed notebook.ipynb#label >}}` brings. */
export function indexShortcode(excerpt: Excerpt, from: number, to: number, block: Block, index: IndexBuilder): void {
  const [match, include, name] = SHORTCODE.exec(excerpt.text.slice(from, to)) ?? [];
  if (!name || !index.document.syntax.extensions.quartoShortcodes) return;
  const span = spanIn(excerpt, from + match!.length - name.length, from + match!.length);
  const whole = spanIn(excerpt, from, to);
  if (include) indexLink(name, span.start, { ...whole, form: "include", isImage: false, block }, index);
  else index.define("anchor", name, "label", block, span, whole);
}
