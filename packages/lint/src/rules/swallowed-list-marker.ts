import type { Paragraph } from "@mdfix/core/internal";
import { defineRule } from "../rule";
import { isRemarkShow } from "../symbols/embedded-yaml";
import { type ProseMatch, proseMatches } from "../symbols/prose";

/** A marker on a later line of a text, unless the line is a rule such as `- - -`. */
const MARKER = /(?<=\n {0,3})(?:([-*+])(?!(?: +\1){2,} *$)|\d{1,2}[.)])(?=[ \t]+\S)/gm;
const FIRST_CHARACTERS = new Set(Array.from("-*+0123456789", (character) => character.charCodeAt(0)));

/** It spares most paragraphs the search. */
function mayHoldMarker({ lines }: Paragraph): boolean {
  for (let at = 1; at < lines.length; at++) if (FIRST_CHARACTERS.has(lines[at]!.first)) return true;
  return false;
}

/** `in chapter⏎2. Then`, `(see step⏎2) and`: a sentence that happens to wrap before a number. */
function endsSentence({ block, content: { text }, match }: ProseMatch): boolean {
  const before = text.slice(Math.max(0, match.index - 300), match.index).trimEnd();
  if (match[0].endsWith(")")) return before.lastIndexOf("(") > before.lastIndexOf(")");
  const after = text.slice(match.index + match[0].length, match.index + 12);
  // An ordinal, as in a German date, where no list is near that the number could belong to.
  const isOrdinal = match[0] !== "1." && block.previous?.kind !== "list" && block.parent?.kind !== "listItem";
  return match[0].endsWith(".") && /[\p{L}\p{N}]$/u.test(before) && (isOrdinal || /^\s+\p{Lu}/u.test(after));
}

/** `- Ann Potter` as the last line of a quotation names who said it. */
function isAttribution({ block, content: { text }, match }: ProseMatch): boolean {
  const endsQuote = block.parent?.kind === "blockquote" && !block.next;
  return endsQuote && /^[.!?"”]\s+- +\p{Lu}.*$/u.test(text.slice(text.lastIndexOf("\n", match.index) - 1));
}

/** The renderer has a list that we have not followed: the text starts with a marker, or leaves the quote of an item. */
function isInUnreadList({ block, content, match }: ProseMatch): boolean {
  const { source, from, start } = content.lineAt(match.index);
  const quote = block.parent?.kind === "blockquote" ? block.parent : undefined;
  const isRightBelowList = quote?.previous?.kind === "list" && quote.previous.lastLine + 1 === quote.firstLine;
  const isQuoteOfItem = isRightBelowList || quote?.parent?.kind === "listItem";
  const prefix = source.slice(source.lastIndexOf("\n", from) + 1, start);
  return /^(?:[-*+]|\d+\.) /.test(content.text) || (isQuoteOfItem && !prefix.includes(">"));
}

/** Whether only the indented lines of one item lie between two markers. */
function isOneRun(above: ProseMatch | undefined, below: ProseMatch | undefined): boolean {
  if (!above || above.content !== below?.content) return false;
  return !/\n[^ \t]/.test(above.content.text.slice(above.match.index, below.match.index));
}

/** `- clay` right below a line of text is a part of that text. */
export const swallowedListMarker = defineRule({
  name: "swallowed-list-marker",
  summary: "A list starts right below a line of text, and so is a part of that text.",
  explanation:
    "Pandoc and MkDocs need a blank line above every list, and CommonMark above one that starts at another number " +
    "than 1. A run of items gets one finding. A sentence that wraps before a number is left alone.",
  codes: { "swallowed-list-marker": "warning" },
  example: { flavor: "pandoc", text: "Bring these:\n- clay\n- water\n" },
  check({ index, report }) {
    if (isRemarkShow(index)) return;
    const markers = proseMatches(
      index
        .blocksOf("paragraph")
        .filter(mayHoldMarker)
        .map((block) => ({ block, content: block.content })),
      MARKER,
    );
    markers.forEach((marker, at) => {
      if (isOneRun(markers[at - 1], marker) || isInUnreadList(marker)) return;
      if (!isOneRun(marker, markers[at + 1]) && (endsSentence(marker) || isAttribution(marker))) return;
      report(marker.at, `List marker '${marker.match[0]}' is read as a part of the paragraph above`, {
        help: "put a blank line above the list, or join this line to the one above",
      });
    });
  },
});
