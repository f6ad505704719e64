import { defineRule } from "../rule";
import { type Excerpt, excerptOf, spanIn } from "../symbols/builder";
import { isProse, textsWith } from "../symbols/prose";
import type { Span } from "../symbols/types";

/** A comment or an element whose content is no HTML, or else the name of a tag. */
const SKIPPED_OR_TAG = /<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\1|$)|(<[a-z][\w-]*)(?=\s)/gi;
/** An attribute, up to the opening quote of its value if it has one. */
const ATTRIBUTE = /\s+([\w:@.-]+)(?:\s*=\s*(?:(["'])|[^\s"'<>]+))?/y;
/** A template or inline code, which may have quotes of its own. */
const COMPUTED = /\{[{%]|<[%?]|`/;

/** The `name="` of each value that lacks its closing quote, in the tags that start where `isTag` holds. */
function* unclosedIn(excerpt: Excerpt, isTag: (offset: number) => boolean): Generator<Span & { name: string }> {
  const { text } = excerpt;
  let end = 0;
  for (const { 2: tag, index } of text.matchAll(SKIPPED_OR_TAG)) {
    if (!tag || index < end || !isTag(index)) continue;
    end = index + tag.length;
    for (let match; (ATTRIBUTE.lastIndex = end), (match = ATTRIBUTE.exec(text));) {
      const [written, name = "", quote] = match;
      const valueStart = (end = ATTRIBUTE.lastIndex);
      if (!quote) continue;
      const closer = text.indexOf(quote, valueStart);
      if (COMPUTED.test(text.slice(valueStart, closer < 0 ? valueStart : closer))) break;
      // In `a="b c="d"`, the quote that seems to close the first value opens the second.
      if (closer < 0 || (text[closer - 1] === "=" && /[^\s/>]|\/\w/y.test(text.slice(closer + 1, closer + 3)))) {
        yield { name, ...spanIn(excerpt, valueStart - written.trimStart().length, valueStart) };
        break;
      }
      end = closer + 1;
    }
  }
}

/** `<span class="hot>` is text, or swallows what follows. */
export const htmlUnclosedAttribute = defineRule({
  name: "html-unclosed-attribute",
  summary: "The value of an attribute in an HTML tag lacks its closing quote.",
  explanation:
    "The tag is rendered as text, or the browser takes all up to the next quote for the value. Code, math, comments " +
    "and values with a template in them are left alone.",
  codes: { "html-unclosed-attribute": "warning" },
  requires: ["rawHtml"],
  example: { text: 'The kiln is <span class="hot>on</span>.\n' },
  check({ document, index, report }) {
    const inBlocks = index
      .blocksOf("html")
      .flatMap((block) => [...unclosedIn(excerptOf(document.source, block), () => true)]);
    const inTexts = textsWith(index, "=")
      .filter(({ content }) => /=\s*["']/.test(content.text))
      .flatMap(({ content }) => [...unclosedIn(content, (offset) => isProse(content, offset))]);
    for (const at of [...inBlocks, ...inTexts]) report(at, `The value of '${at.name}' has no closing quote`);
  },
});
