import { apply, type Content, displayWidth, type Options, type Transform } from "@mdfix/core";
import {
  assertOneOf,
  breaksAroundApartLines,
  columnsBefore,
  fill,
  mayBeLineOf,
  type Paragraph,
  Prose,
  type Ranges,
} from "@mdfix/core/internal";
import { type Abbreviations, abbreviationsFor } from "./abbreviations";
import { hasLinesOf, isWrittenAs, mustStayAsWritten, spacesAtEnd } from "./as-written";
import { staysTogether } from "./glue";
import { isMeaningfulBreak } from "./kept-breaks";
import { longCodeIn } from "./long-code";
import { breaksAfterOverflow } from "./overflow";
import { rankBreak } from "./rank";
import { endsSentence } from "./sentences";

const MODES = ["reflow", "hybrid", "sentence", "semantic", "minimal", "none", "preserve"] as const;

/**
 * Where lines end.
 *
 * - `reflow`: after as many words as fit.
 * - `hybrid`: within the width, at the last sentence end, clause mark, conjunction or word, in that order.
 * - `sentence`: after each sentence.
 * - `semantic`: where they did, and after each sentence.
 * - `minimal`: where they did, and at the width. What overflows joins the next line of its sentence.
 * - `none`: only at the end of the paragraph, and where a break means something.
 * - `preserve`: where they did.
 */
export type WrapMode = (typeof MODES)[number];

/** How to break lines. */
export interface WrapOptions {
  /** In display columns, the prefixes of lists and quotes included. Default: 80. */
  width?: number;
  /** Default: `reflow`. */
  mode?: WrapMode;
  /** Words such as `approx.` whose full stop ends no sentence, beside those of the document's language. */
  abbreviations?: Abbreviations;
  /** The language of a document whose front matter names none, such as `de-AT`. Default: `en`. */
  language?: string;
  /** With `preserve`, the lines of a list item keep their indentation as long as their text stays. */
  listIndent?: "marker" | 4 | "preserve";
}

const MAX_ROUNDS = 3;

function linesOf(
  paragraph: Paragraph,
  mode: WrapMode,
  width: number,
  abbreviations: () => ReadonlySet<string>,
  apart: Ranges | undefined,
): string[] | undefined {
  const { content } = paragraph;
  const isOverlong = mode === "minimal" && !fits(paragraph, width);
  const keepsAllBreaks = mode === "preserve" || mode === "semantic" || (mode === "minimal" && !isOverlong);
  const isMeant = content.document.syntax.meantBreaksIn?.(content);
  const taken = columnsBefore(paragraph);
  const fillsToWidth = mode === "reflow" || mode === "hybrid" || isOverlong;
  const longCode = fillsToWidth ? longCodeIn(content, width - taken.rest) : undefined;
  const keepsBreak = (start: number, end: number): boolean =>
    keepsAllBreaks ||
    longCode?.has(start) ||
    apart?.overlaps(start, end) ||
    isMeant?.(start, end) ||
    isMeaningfulBreak(content, start, end);
  let prose = new Prose(content, keepsBreak);
  const mayBeLine = (above: readonly string[], line: string): boolean => mayBeLineOf(paragraph, above, line);
  const isLoose = (offset: number): boolean => !staysTogether(prose.text, offset, content.document.syntax);
  const isSentenceEnd = (offset: number): boolean => endsSentence(prose, offset, abbreviations());

  if (!fillsToWidth) {
    // With no room at all, a line ends at the first place that is allowed.
    const breaksSentences = mode === "sentence" || mode === "semantic";
    const allowsBreak = (offset: number): boolean => breaksSentences && isSentenceEnd(offset) && isLoose(offset);
    return fill(prose, { firstWidth: 0, width: 0, allowsBreak, mayBeLine });
  }
  const rank = mode === "hybrid" ? (offset: number) => rankBreak(prose, offset, abbreviations()) : undefined;
  const options = { firstWidth: width - taken.first, width: width - taken.rest, allowsBreak: isLoose, rank, mayBeLine };
  if (isOverlong) {
    const dropped = breaksAfterOverflow(content, prose, options, isSentenceEnd);
    prose = new Prose(content, (start) => !dropped.has(start));
  }
  return fill(prose, options);
}

function fits(paragraph: Paragraph, width: number): boolean {
  const { first, rest } = columnsBefore(paragraph);
  const lines = paragraph.content.text.split("\n");
  return lines.every((line, index) => (index ? rest : first) + displayWidth(line.trim()) <= width);
}

function hasSpacesAtLineEnds({ content, end }: Paragraph): boolean {
  return content.end < end || /[ \t]\n/.test(content.text);
}

/** A new break after `<br>` or a label, or around an image, is there to stay. In `hybrid` an earlier one may then be needless. */
const MAKES_LASTING_BREAKS = /<br|!\[|\$\$|[\\:|]/i;

/** In the other modes, such a break can only make one safe that was refused, as before the `1.` of `1. ![a](b)`. */
const HOLDS_TAG_OR_IMAGE = /<br|!\[/i;

/** Refills until the breaks that stay are those that a second run would keep. */
function settle(
  content: Content,
  mode: WrapMode,
  refill: (apart: Ranges | undefined) => string | undefined,
): string | undefined {
  const { text: written, inlines } = content;
  const apart = breaksAroundApartLines(content);
  let text = refill(apart);
  // Once a line that stands apart is wrapped, its end no longer does.
  // In `minimal`, a line that could not be broken may be, beside its new neighbours.
  if (!apart && mode !== "minimal" && !(mode === "hybrid" ? MAKES_LASTING_BREAKS : HOLDS_TAG_OR_IMAGE).test(written))
    return text;
  for (let round = 0; round < MAX_ROUNDS && text !== undefined && text !== content.text; round++) {
    content.edit(text);
    text = refill(breaksAroundApartLines(content));
  }
  content.edit(written, inlines);
  return text;
}

/** `wrap` as a value for `apply`. Put it last, so that it measures the final text. */
export function wrapTransform({
  width = 80,
  mode = "reflow",
  abbreviations = [],
  language,
  listIndent,
}: WrapOptions = {}): Transform {
  if (!(width >= 1)) throw new RangeError(`The width must be a number of at least 1, not ${width}`);
  assertOneOf("wrap mode", mode, MODES);
  return {
    visitors({ document }) {
      let known: ReadonlySet<string> | undefined;
      const knownAbbreviations = (): ReadonlySet<string> =>
        (known ??= abbreviationsFor(document, abbreviations, language));
      return {
        paragraph(paragraph) {
          if (mustStayAsWritten(paragraph)) return;
          if (mode === "minimal" && fits(paragraph, width) && !hasSpacesAtLineEnds(paragraph)) return;
          const text = settle(paragraph.content, mode, (apart) =>
            linesOf(paragraph, mode, width, knownAbbreviations, apart)?.join("\n"),
          );
          if (text === undefined) return;
          const whole = text + spacesAtEnd(paragraph);
          const keepsIndent = listIndent === "preserve" && paragraph.parent!.kind === "listItem";
          if (!(keepsIndent ? hasLinesOf : isWrittenAs)(paragraph, whole)) paragraph.replacement = whole;
        },
      };
    },
  };
}

/** Breaks the lines of a document's paragraphs, and leaves all else as it is. */
export function wrap(text: string, options: WrapOptions & Options = {}): string {
  return apply(text, [wrapTransform(options)], options);
}
