import type { KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
import { startsAsWords } from "../../parse/prose";
import { Ranges, type SourceRange } from "../../text/sorted";
import type { Block } from "../../tree/blocks";
import { BLOCK_TAGS } from "../commonmark/html-block";

const TAG = /<(\/?)([A-Za-z][\w:-]*)(\s[^<>]*)?>/g;
const BLOCK_NAME = new RegExp(`^(?:${BLOCK_TAGS})$`, "i");
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;

function mayHoldElement(block: Block): boolean {
  return /^(?:html|text)$/.test(block.kind === "marker" ? block.role : block.kind);
}

/**
 * For a reader to which all in an element is raw, unless it has a `markdown` attribute. It ends only once each tag in
 * it is closed, so with a `Vec<T>` in it, it never does.
 */
export const openElements: KeepRule = (document) => {
  const { source } = document;
  const places = Ranges.of(rangesOf(document, mayHoldElement));
  const ranges: SourceRange[] = [];
  const open: [name: string, holdsMarkdown: boolean][] = [];
  for (const { index, 0: tag, 1: isClosing, 2: name, 3: attributes = "" } of source.matchAll(TAG)) {
    const [innermost, isInMarkdown] = open.at(-1) ?? [];
    const before = source[index - 1] ?? "\n";
    if (isClosing) {
      // Among blocks of Markdown, a tag that stands in a quote or in code closes nothing.
      if (name !== innermost || (isInMarkdown && /(?:> ?|\t| {4})$/.test(source.slice(index - 4, index)))) continue;
      open.pop();
      if (open.length === 0) ranges.at(-1)![1] = index;
    } else if (!VOID.test(name!) && !attributes.endsWith("/") && innermost !== "script" && innermost !== "style") {
      const holdsMarkdown = /\smarkdown\b/.test(attributes);
      if (!innermost) {
        const startsBlock = BLOCK_NAME.test(name!) ? before !== "`" : before === "\n" && !startsAsWords(source, index);
        if (holdsMarkdown || !startsBlock || !places.has(index)) continue;
        ranges.push([index, document.end]);
      }
      open.push([name!, holdsMarkdown && source[index + tag.length] === "\n"]);
    }
  }
  return ranges;
};
