import { apply, type Options, type Transform } from "@mdfix/core";
import { type Heading, Prose } from "@mdfix/core/internal";
import { isAtEdge } from "./columns";

/** Hashes at the end of the text would be taken for a closing sequence, unless one follows them. */
const ENDS_IN_HASHES = /(?:^|[ \t])#+$/;

/** The heading as one ATX line, or nothing if it holds a break that must stay. */
function atxLineOf({ level, content, lines }: Heading): string | undefined {
  const text = content.text.includes("\n") ? new Prose(content, () => false).text : content.text;
  if (text.includes("\n")) return undefined;
  const endsAsWritten = lines.length === 1 && content.end === lines[0]!.end;
  if (content.document.syntax.closesHeadingWithoutSpace && !endsAsWritten && /[#\\]$|#\s*\{.*\}$/.test(text))
    return undefined;
  const marks = "#".repeat(level);
  if (text === "") return marks;
  return text.endsWith("#") && ENDS_IN_HASHES.test(text) ? `${marks} ${text} ${marks}` : `${marks} ${text}`;
}

/** `normalizeHeadings` as a value for `apply`. Put it after transforms that edit inline text. */
export function normalizeHeadingsTransform(): Transform {
  return {
    visitors: ({ document }) => ({
      heading(heading) {
        if (document.syntax.allowsIndentedHeading || isAtEdge(heading)) heading.replacement = atxLineOf(heading);
      },
    }),
  };
}

/** Writes headings as `# Title`. */
export function normalizeHeadings(text: string, options: Options = {}): string {
  return apply(text, [normalizeHeadingsTransform()], options);
}
