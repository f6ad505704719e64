import { replacing, unsafe } from "../diagnostic";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { endsInFileName, looksLikeDestination } from "../symbols/destinations";
import { proseMatches, textsWith } from "../symbols/prose";

/** The end of a link, where a space stands before any title. That of a working link is no prose. */
const SPACED =
  /\]\( *((?:[^()\s]|\([^()\s]*\)){1,500} +[^\s"')](?:[^()\n"]|\([^()\n]*\)){0,500}?)(?: +"[^"\n]*")? *\)/dg;
/** Nearly all links close before any space. */
const MAY_BE_SPACED = /\]\([^()\s]*[( ]/g;
/** A site fills a template in before it reads the link, and some take a size: `a.png =100x50`. */
const READ_BY_SITE = /[{<`$]| =\d*%?x/;

/** `[notes](field notes.md)` is text. */
export const spaceInDestination = defineRule({
  name: "space-in-destination",
  summary: "The destination of a link or an image has a space in it.",
  explanation:
    "CommonMark then renders it as text. Pandoc, MkDocs and Jekyll take the space, so there the rule is quiet, as it " +
    "is about a destination with a template in it.",
  codes: { "space-in-destination": "warning" },
  fix: "Writes each space as `%20`. Unsafe unless it ends in a file name, as the rest may be meant as a title.",
  example: { text: "Read [the notes](field notes.md).\n" },
  check({ dialect, index, report }) {
    if (dialect.takesSpacesInDestinations) return;
    for (const { content, match } of proseMatches(textsWith(index, MAY_BE_SPACED), SPACED)) {
      const url = match[1]!;
      if (!looksLikeDestination(url) || READ_BY_SITE.test(url)) continue;
      const at = spanIn(content, ...match.indices![1]!);
      if (/ [“‘„«]/.test(url)) {
        report(at, "A title in curly quotes makes this link plain text", { help: 'write the title as "title"' });
        continue;
      }
      const fix = replacing(at, url.replaceAll(" ", "%20"), "Write each space as '%20'");
      report(at, "A space in the destination makes this link plain text", {
        fix: endsInFileName(url) ? fix : unsafe(fix),
      });
    }
  },
});
