import type { Block, Content, Inline } from "@mdfix/core";
import { normalizeLabel } from "@mdfix/core/internal";
import { dialectOf } from "../dialects";
import { indexAttributes, indexBookdownLabels, indexHtml, indexShortcode } from "./anchors";
import { type IndexBuilder, spanIn } from "./builder";
import { indexLink, splitPrefix } from "./links";
import { plainText } from "./plain-text";
import type { NameKind, NameUse } from "./types";

/** Text without one of these holds no name, and so needs no inline parse. */
const MAY_HOLD_NAME = /[[@]|<[A-Za-z][^<>=]*=|\{(?:\{<|[^{}#=]*[#=])|\((?:ref:|\\#)/;
const MAX_LABEL_LENGTH = 999;

/** The form in which footnote labels are compared. */
export function footnoteKey(label: string, { document }: Pick<IndexBuilder, "document">): string {
  return dialectOf(document).ignoresCaseOfFootnotes ? normalizeLabel(label) : label;
}

/** Reads the names and links in one piece of inline Markdown. */
class InlineIndexer {
  /** Where the `[label]` of the last undefined `[text][label]` starts. The parser reads it once more, on its own. */
  private labelStart = -1;

  constructor(
    private readonly content: Content,
    private readonly block: Block,
    private readonly index: IndexBuilder,
  ) {}

  read(inline: Inline, next: Inline | undefined): void {
    const { content, block, index } = this;
    const { kind, start, end, contentStart, contentEnd } = inline;
    switch (kind) {
      case "image":
        if (this.isAlone(inline)) {
          index.figures.push({ ...spanIn(content, start, end), caption: plainText(content, contentStart, contentEnd) });
        }
        return this.readLink(inline);
      case "link":
        return this.readLink(inline);
      case "brackets":
        if (start === this.labelStart || this.isCitationGroup(inline, next)) return;
        if (inline.target!.form !== "shortcut") this.labelStart = contentEnd + 1;
        return this.readLink(inline);
      case "footnoteReference":
        return this.use("footnote", footnoteKey(this.inside(inline), index), "plain", inline);
      case "citation":
        return this.use("citation", this.inside(inline), "plain", inline);
      case "crossReference":
        return this.readCrossReference(inline);
      case "textReference":
        return this.readTextReference(inline);
      case "attributes":
        return indexAttributes(content, start, block, index);
      case "html":
      case "jsx":
        return indexHtml(content, start, end, block, index);
      case "label":
      case "math":
      case "displayMath":
      case "rawTex":
        return indexBookdownLabels(content, start, end, block, index);
      case "templateTag":
        return indexShortcode(content, start, end, block, index);
    }
  }

  private inside({ contentStart, contentEnd }: Inline): string {
    return this.content.text.slice(contentStart, contentEnd);
  }

  private use(
    kind: NameKind,
    key: string,
    form: NameUse["form"],
    inline: Inline,
    nameStart: number = inline.contentStart,
    nameEnd: number = inline.contentEnd,
    prefix?: string,
  ): void {
    const { content, block } = this;
    const { start, end } = spanIn(content, inline.start, inline.end);
    const name = spanIn(content, nameStart, nameEnd);
    this.index.uses.push({ kind, key, form, name, start, end, prefix, block, content, inline });
  }

  private isAlone({ start, end }: Inline): boolean {
    const { text, inlines } = this.content;
    if (start > 0 || this.block.kind !== "paragraph") return false;
    return (
      end === text.length ||
      inlines.some((it) => it.kind === "attributes" && it.start === end && it.end === text.length)
    );
  }

  private isCitationGroup({ contentEnd }: Inline, next: Inline | undefined): boolean {
    return (
      next !== undefined && next.start < contentEnd && (next.kind === "citation" || next.kind === "crossReference")
    );
  }

  private readLink(inline: Inline): void {
    const { content, block, index } = this;
    const { form, label, destination } = inline.target!;
    if (form === "inline") {
      const { url } = destination!;
      const found = content.text.slice(inline.contentEnd + 2, inline.end).indexOf(url);
      const urlStart = content.sourceOffset(inline.contentEnd + 2 + Math.max(0, found));
      const { start, end } = spanIn(content, inline.start, inline.end);
      indexLink(url, urlStart, { start, end, form, isImage: inline.kind === "image", block }, index);
    } else if (label.length <= MAX_LABEL_LENGTH && label.trim() !== "") {
      const nameEnd = form === "full" ? inline.end - 1 : inline.contentEnd;
      this.use("link", normalizeLabel(label), form, inline, nameEnd - label.length, nameEnd);
    }
  }

  private readCrossReference(inline: Inline): void {
    const label = this.inside(inline);
    // Quarto's `@Fig-a` is `@fig-a` with a capital in the output.
    const isQuarto = this.content.text[inline.start] === "@";
    const { prefix, key } = isQuarto
      ? { prefix: undefined, key: label[0]!.toLowerCase() + label.slice(1) }
      : splitPrefix(label);
    this.use("anchor", key, "crossReference", inline, inline.contentEnd - key.length, inline.contentEnd, prefix);
  }

  private readTextReference(inline: Inline): void {
    const { content, block, index } = this;
    const key = this.inside(inline);
    if (inline.start > 0 || block.kind !== "marker") return this.use("textReference", key, "plain", inline);
    index.define(
      "textReference",
      key,
      "definition",
      block,
      spanIn(content, inline.contentStart, inline.contentEnd),
      block,
    );
  }
}

/** Adds the names and links in a piece of inline Markdown. */
export function indexInlines(content: Content, block: Block, index: IndexBuilder): void {
  if (!MAY_HOLD_NAME.test(content.text)) return;
  const { inlines } = content;
  const indexer = new InlineIndexer(content, block, index);
  for (let i = 0; i < inlines.length; i++) indexer.read(inlines[i]!, inlines[i + 1]);
}
