import type { Content } from "@mdfix/core";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { proseMatches, textsWith, unpairedBrackets } from "../symbols/prose";

/** What follows the bracket in `[@]` and `[@ key]`. */
const NO_KEY = /-?@[\s\]]/y;
/** `@{}` and `@{key`. One that is whole is a citation, and so no prose. */
const BAD_BRACES = /@(?<=(?:^|[\s[;-])@)\{(?:\}|(?![^{}\n]*\}))/g;
/** What follows the bracket in `[see @key`. The interval `[0, 1) of @key` has digits. */
const PREFIX = /[\p{L}\s.,]{0,40}(?=-?@)/uy;

function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The offsets of the brackets that open a citation and never close. */
function unclosedCitations(content: Content): number[] {
  const starts = new Set(content.inlines.filter(({ kind }) => kind === "citation").map(({ start }) => start));
  return unpairedBrackets(content).openers.filter((opener) => {
    const end = content.text[opener - 1] === "^" ? undefined : matchEnd(PREFIX, content.text, opener + 1);
    return end !== undefined && (starts.has(end) || starts.has(end + 1));
  });
}

/** `[@]`, `[@ key]` and `[@key` show their marks. */
export const malformedCitation = defineRule({
  name: "malformed-citation",
  summary: "A citation lacks its key, or its closing bracket or brace.",
  explanation: "Pandoc renders the marks as text. Code, math, addresses and links are left alone.",
  codes: { "malformed-citation": "warning" },
  requires: ["citations"],
  example: { flavor: "pandoc", text: "Clay shrinks [@ leach].\n" },
  check({ index, report }) {
    for (const { content } of textsWith(index, "@")) {
      for (const { kind, start, contentStart, contentEnd } of content.inlines) {
        if (kind !== "brackets" || matchEnd(NO_KEY, content.text, contentStart) === undefined) continue;
        report(spanIn(content, start, contentEnd + 1), "Citation has no key right after its '@'");
      }
      for (const opener of unclosedCitations(content))
        report(spanIn(content, opener, opener + 1), "The bracket of this citation is never closed");
    }
    for (const { match, at } of proseMatches(textsWith(index, "@{"), BAD_BRACES))
      report(at, match[0] === "@{}" ? "Citation has an empty key" : "The brace of this citation is never closed");
  },
});
