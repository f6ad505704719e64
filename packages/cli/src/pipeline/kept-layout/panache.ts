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

/** The indent of each displayed formula, or nothing for one that has no lines of its own. */
function mathIndentsOf({ content: { text, inlines } }: Paragraph): (number | undefined)[] {
  return inlines
    .filter(({ kind }) => kind === "displayMath")
    .map(({ contentStart, contentEnd }) => text.slice(contentStart, contentEnd))
    .map((tex) => (tex.startsWith("\n") && tex.endsWith("\n") ? sharedIndent(tex.split("\n")) : undefined));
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
          if (/[$\\]/.test(paragraph.content.text)) indent = mathIndentsOf(paragraph)[0] ?? indent;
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

/** Panache puts no blank line below a fence, between two comments, or below the text of an item. */
function keepTouching(block: Block): void {
  const { previous, kind, parent } = block;
  const mayTouch =
    previous?.kind === "fencedCode" ||
    (kind === "html" && previous?.kind === "html") ||
    (parent!.kind === "listItem" && previous?.kind === "paragraph");
  if (mayTouch && !followsBlankLine(block)) block.blankLinesBefore = undefined;
}

/** Takes back what the transforms before it did to a block that is in Panache's layout. Put it last. */
export function keepPanacheLayoutTransform({ lineWidth: width = 80, format = {} }: FormatOptions): Transform {
  const { wrap = "reflow", thematicBreak, abbreviations = [], mathIndent } = format;
  const mathIndents = mathIndent === undefined ? [0, MATH_INDENT] : [mathIndent];
  const ownWords = Array.isArray(abbreviations) ? abbreviations : (abbreviations.default ?? []);
  const isAbbreviation = (word: string): boolean =>
    ["e.g.", "i.e.", ...ownWords].some((own) => word.replace(/^\(/, "") === own);

  function isWrapped(paragraph: Paragraph, ours: string): boolean {
    const hang = paragraph.captionOf ? CAPTION_HANG : 0;
    if (wrap !== "reflow")
      return (
        ["sentence", "semantic", "preserve"].includes(wrap) && hasSentenceBreaks(paragraph, ours, hang, isAbbreviation)
      );
    // Panache fills a caption as if its table were indented, and does not count the indent of a definition's or a note's later paragraphs.
    const { previous, parent } = paragraph;
    const isLater = previous && (parent!.kind === "definition" || parent!.kind === "footnoteDefinition");
    return (
      isFilled(paragraph, { width, hang, slack: () => hang }) ||
      (!!isLater && isFilled(paragraph, { width: width + CODE_INDENT }))
    );
  }

  function keepParagraph(paragraph: Paragraph): void {
    const { captionOf, indent, replacement, isDedented, previous, content, lines } = paragraph;
    const { text, original, inlines } = content;
    if (replacement === undefined && indent === 0 && (text === original || lines.length === 1)) return;
    if (indent !== (captionOf === "previous" ? indentOfTable(previous) : 0)) return;
    // Panache leaves the white space in a link's attributes, and may indent two formulas of one paragraph unalike.
    if (text !== original && text.replace(/\s+/g, "") !== original.replace(/\s+/g, "")) return;
    content.edit(original);
    paragraph.isDedented = false;
    if (
      mathIndentsOf(paragraph).every((each) => mathIndents.includes(each!)) &&
      isWrapped(paragraph, replacement ?? text)
    ) {
      paragraph.replacement = undefined;
    } else {
      content.edit(text, inlines);
      paragraph.isDedented = isDedented;
    }
  }

  return {
    visitors: () => ({
      fencedCode: keepTouching,
      html: keepTouching,
      list(list) {
        keepTouching(list);
        if (isAlignedOnRight(list)) for (const item of list.children) item.prefix = undefined;
      },
      thematicBreak(rule) {
        if (thematicBreak === undefined && isFullRule(rule, width)) rule.replacement = undefined;
      },
      paragraph(paragraph) {
        keepTouching(paragraph);
        keepParagraph(paragraph);
      },
    }),
  };
}
