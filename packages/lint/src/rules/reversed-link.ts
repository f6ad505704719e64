import { normalizeLabel } from "@mdfix/core/internal";
import { replacing } from "../diagnostic";
import { defineRule } from "../rule";
import { looksLikeDestination } from "../symbols/destinations";
import { proseMatches, textsWith } from "../symbols/prose";

/** After a name or a bracket it is a call with an index, as in `f(x)[i]`, or the end of a link. */
const PARENTHESES_THEN_BRACKETS = /\((?<![\w\])]\()((?:[^()]|\([^()]*\)){1,300})\)\[([^[\]]{1,1000})\](?![([])/g;

/** `(text)[url]` is no link. */
export const reversedLink = defineRule({
  name: "reversed-link",
  summary: "A link has its parentheses before its brackets.",
  explanation:
    "It is rendered as text. One of the two parts must be a URL, a path or an anchor, so `(a + b)[0]` is left alone.",
  codes: { "reversed-link": "warning" },
  fix: "Writes `[text](url)`.",
  example: { text: "Read (the guide)[https://example.com/guide].\n" },
  check({ document, index, report }) {
    const isDestination = (text: string): boolean => !/\s/.test(text) && looksLikeDestination(text);
    for (const { match, at } of proseMatches(textsWith(index, ")["), PARENTHESES_THEN_BRACKETS)) {
      const [written, first = "", second = ""] = match;
      const [text, url] = isDestination(second) ? [first, second] : [second, first];
      if (!isDestination(url) || /^[\^@]|^\d+$/.test(second) || document.definitions.has(normalizeLabel(second)))
        continue;
      // Over several lines, the text would lose the prefixes of its containers.
      const isOneLine = !written.includes("\n");
      report(at, "Link is written '(…)[…]', and is rendered as text", {
        help: "write '[text](url)'",
        fix: isOneLine ? replacing(at, `[${text}](${url})`, "Swap the brackets and the parentheses") : undefined,
      });
    }
  },
});
