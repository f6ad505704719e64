// Under `keep-layout = "panache"`, a block stays if it is laid out as Panache does it, so that neither a page of
// Panache's nor one of ours moves. Tables have this in their own package.
import type { Block, Transform } from "@mdfix/core";
import {
  CODE_INDENT,
  columnsBefore,
  followsBlankLine,
  type List,
  type Paragraph,
  spacesAfterMarker,
  type ThematicBreak,
} from "@mdfix/core/internal";
import { type MathOptions, normalizeMathTransform } from "@mdfix/style";
import type { FormatOptions } from "../../config/format-options";
import { indentOfTable, sharedIndent } from "./captions";
import { hasSentenceBreaks, isFilled } from "./filled-text";

const MATH_INDENT = 2;
const CAPTION_HANG = 2;

/** The indent of the paragraph's first formula that has lines of its own. */
function mathIndentOf({ content: { text, inlines } }: Paragraph): number | undefined {
  for (const { kind, contentStart, contentEnd } of inlines) {
    if (kind !== "displayMath" || text[contentStart] !== "\n") continue;
    return sharedIndent(text.slice(contentStart, contentEnd).split("\n"));
  }
  return undefined;
}

/** Indents display math by two where it is indented, and a formula that is not yet set apart as the one before. */
export function mathInEitherLayout(options: MathOptions): Transform {
  const [flush, indented] = [0, MATH_INDENT].map((indent) => normalizeMathTransform({ ...options, indent }));
  return {
    visitors(context) {
      const [visitors, indenting] = [flush!.visitors(context), indented!.visitors(context)];
      if (!visitors.paragraph) return visitors;
      let indent = /^\$\$\n {2}\S/m.test(context.document.source) ? MATH_INDENT : 0;
      return {
        ...visitors,
        paragraph(paragraph) {
          if (/[$\\]/.test(paragraph.content.text)) indent = mathIndentOf(paragraph) ?? indent;
          (indent >= MATH_INDENT ? indenting : visitors).paragraph!(paragraph);
        },
      };
    },
  };
}

/** `·i.` above `ii.`: Roman numerals that end in one column. */
function isAlignedOnRight({ children: items }: List): boolean {
  const endOf = ({ indent, marker }: List["children"][number]): number => indent + marker.length;
  return (
    items.some(({ indent }) => indent === 0) &&
    items.some(({ indent }) => indent > 0) &&
    items.every(
      (item) =>
        /^\(?[ivxlcdm]+[.)]$/i.test(item.marker) &&
        endOf(item) === endOf(items[0]!) &&
        item.markerWidth <= endOf(item) + spacesAfterMarker(item.marker),
    )
  );
}

function isFullRule(rule: ThematicBreak, width: number): boolean {
  const { text } = rule.lines[0]!;
  return rule.indent === 0 && /^-+$/.test(text) && [width, width - columnsBefore(rule).rest].includes(text.length);
}

/** Panache puts no blank line below a fence, nor between two comments. */
function keepTouching(block: Block): void {
  const { previous, kind } = block;
  const mayTouch = previous?.kind === "fencedCode" || (kind === "html" && previous?.kind === "html");
  if (mayTouch && !followsBlankLine(block)) block.blankLinesBefore = undefined;
}

/** Takes back what the transforms before it did to a block that is in Panache's layout. Put it last. */
export function keepPanacheLayoutTransform({ lineWidth: width = 80, format = {} }: FormatOptions): Transform {
  const { wrap = "reflow", thematicBreak, abbreviations = [] } = format;
  const ownWords = Array.isArray(abbreviations) ? abbreviations : (abbreviations.default ?? []);
  const isAbbreviation = (word: string): boolean =>
    ["e.g.", "i.e.", ...ownWords].some((own) => word.replace(/^\(/, "") === own);

  function isWrapped(paragraph: Paragraph): boolean {
    const hang = paragraph.captionOf ? CAPTION_HANG : 0;
    if (wrap !== "reflow")
      return ["sentence", "semantic", "preserve"].includes(wrap) && hasSentenceBreaks(paragraph, hang, isAbbreviation);
    // Panache does not count the indent of a definition's or a note's later paragraphs.
    const { previous, parent } = paragraph;
    const isLater = previous && (parent!.kind === "definition" || parent!.kind === "footnoteDefinition");
    return isFilled(paragraph, { width, hang }) || (!!isLater && isFilled(paragraph, { width: width + CODE_INDENT }));
  }

  return {
    visitors: () => ({
      fencedCode: keepTouching,
      html: keepTouching,
      list(list) {
        if (isAlignedOnRight(list)) for (const item of list.children) item.prefix = undefined;
      },
      thematicBreak(rule) {
        if (thematicBreak === undefined && isFullRule(rule, width)) rule.replacement = undefined;
      },
      paragraph(paragraph) {
        keepTouching(paragraph);
        const { captionOf, indent, replacement, isDedented, previous } = paragraph;
        if (replacement === undefined && indent === 0) return;
        if (indent !== (captionOf === "previous" ? indentOfTable(previous) : 0)) return;
        paragraph.isDedented = false;
        if (isWrapped(paragraph)) paragraph.replacement = undefined;
        else paragraph.isDedented = isDedented;
      },
    }),
  };
}
