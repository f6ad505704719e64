import { apply, type Options, type Transform } from "@mdfix/core";
import { followsBlankLine, type Paragraph } from "@mdfix/core/internal";

/** `#123` is an issue, while `##1. Scope` is a heading. `#!` and `#[` are code. */
const UNSPACED = /^(?:#{1,6}(?=[\p{L}\p{Extended_Pictographic}`*_"“])|#{2,6}(?=\d))/u;
const ANOTHER_HASHTAG = /[\s,;]#\p{L}/u;
const DIRECTIVE = /^#(?:define|elif|else|endif|endregion|error|if|ifn?def|import|include|lang|pragma|region|undef)\b/;
const COLOR = /^#(?:[\dA-F]{3}|[\dA-F]{6}|[\dA-F]{8}|(?=[a-f]*\d)[\da-f]{3,8})$/;
/** `#todo`, `#general is the place to ask.` */
const TAG_OR_CHANNEL = /^#\p{Ll}(?:\S*|.*\.)$/u;

function standsBetweenBlankLines(paragraph: Paragraph): boolean {
  const { lines, parent, previous, next } = paragraph;
  // `- #General` is an entry of its list.
  if (lines.length > 1 || (parent?.kind === "listItem" && !previous && !next)) return false;
  const isApartAbove = !previous || previous.kind === "frontMatter" || followsBlankLine(paragraph);
  return isApartAbove && (!next || followsBlankLine(next));
}

/** `##Title##` loses its closing marks, and `#Learn C#` keeps its last character. */
function withoutClosingMarks(title: string, marks: string): string {
  const rest = title.slice(0, -marks.length);
  return title.endsWith(marks) && !/#$|\\$|\b[A-G]$/.test(rest) ? rest.trimEnd() : title;
}

/** `repairHeadings` as a value for `apply`. */
export function repairHeadingsTransform(): Transform {
  return {
    isRepair: true,
    visitors: ({ warn }) => ({
      paragraph(paragraph) {
        const { text } = paragraph.content;
        const marks = UNSPACED.exec(text)?.[0];
        if (!marks || !standsBetweenBlankLines(paragraph)) return;
        if (ANOTHER_HASHTAG.test(text) || DIRECTIVE.test(text) || COLOR.test(text)) return;
        if (TAG_OR_CHANNEL.test(text)) {
          warn(paragraph.start, "ambiguous-heading", "This may be a hashtag; for a heading, add a space after the #");
        } else {
          paragraph.replacement = `${marks} ${withoutClosingMarks(text.slice(marks.length), marks)}`;
        }
      },
    }),
  };
}

/** Turns a line `#Title` between blank lines into the heading `# Title`. */
export function repairHeadings(text: string, options: Options = {}): string {
  return apply(text, [repairHeadingsTransform()], options);
}
