import { apply, type Options, type Transform } from "@mdfix/core";
import { assertOneOf, type Heading, Prose } from "@mdfix/core/internal";
import { isAtEdge } from "./columns";

/** How to write headings. */
export interface HeadingOptions {
  /** `atx` writes all as `# Title`. `preserve` keeps a heading that has an underline or closing hashes. Default: `atx`. */
  style?: "atx" | "preserve";
}

/** Hashes at the end of the text would be taken for a closing sequence, unless one follows them. */
const ENDS_IN_HASHES = /(?:^|[ \t])#+$/;

function isPlainAtx({ lines, content }: Heading): boolean {
  return lines.length === 1 && !content.document.source.slice(content.end, lines[0]!.end).includes("#");
}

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
export function normalizeHeadingsTransform({ style = "atx" }: HeadingOptions = {}): Transform {
  assertOneOf("heading style", style, ["atx", "preserve"]);
  return {
    visitors: ({ document }) => ({
      heading(heading) {
        if (style === "preserve" && !isPlainAtx(heading)) return;
        if (!document.syntax.needsHeadingAtEdge || isAtEdge(heading)) heading.replacement = atxLineOf(heading);
      },
    }),
  };
}

/** Writes headings as `# Title`. */
export function normalizeHeadings(text: string, options: HeadingOptions & Options = {}): string {
  return apply(text, [normalizeHeadingsTransform(options)], options);
}
