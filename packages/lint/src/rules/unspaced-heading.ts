import { replacing, unsafe } from "../diagnostic";
import { defineRule } from "../rule";
import { type ProseMatch, proseMatches, textsWith } from "../symbols/prose";

/** A no-break or an ideographic space does not count as a space there. */
const HASHES = /#(?<=^ {0,3}#)(#{0,5})([\u00a0\u3000]?)(?=([^\s#].*))/gm;
/** Such a line in the source, where the prefixes of containers stand before it. */
const UNSPACED_HASH = /#(?![ \t\r\n#])(?<=(?:^|[\s>:\ufeff])#{1,6})/g;
/** `#12`, `#include`, `#FFF`, `#Kiln #Clay` and `#Kiln is the channel.` are no titles. */
const TITLE = /^(?:\p{Lu}\p{Ll}|\p{Lo})[^#]*[^#.,;!。]$/u;

function isMeantAsHeading({ block, content, match }: ProseMatch): boolean {
  const [, moreHashes, wideSpace, rest = ""] = match;
  // `##[error]` starts a line of a build's log.
  if (block.kind !== "paragraph" || /^\[\w+\](?![([])/.test(rest)) return false;
  if (moreHashes || wideSpace) return /\p{L}/u.test(rest);
  // A wiki's notes have tags of one word.
  const mayBeTag = !rest.includes(" ") && content.document.source.includes("[[");
  return match.index === 0 && block.parent?.kind === "document" && TITLE.test(rest) && !mayBeTag;
}

/** `##Wax` is text. */
export const unspacedHeading = defineRule({
  name: "unspaced-heading",
  summary: "A heading has no space after its `#` signs.",
  explanation:
    "It is rendered as text. After a single `#`, only a capitalized title at the start of a paragraph is reported, " +
    "so `#12`, `#include` and tags are left alone.",
  codes: { "unspaced-heading": "warning" },
  fix: "Adds the space. Unsafe after a single `#`, and inside a paragraph.",
  example: { text: "##Firing\n" },
  check({ index, report }) {
    for (const found of proseMatches(textsWith(index, UNSPACED_HASH), HASHES)) {
      if (!isMeantAsHeading(found)) continue;
      const { at, match } = found;
      const hashes = `#${match[1]}`;
      const fix = replacing(at, `${hashes} `, "Add the space");
      report(at, `'${hashes}' makes no heading without a plain space after it`, {
        fix: hashes.length > 1 && match.index === 0 ? fix : unsafe(fix),
      });
    }
  },
});
