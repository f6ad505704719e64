import { apply, type Content, displayWidth, type Options, type Transform } from "@mdfix/core";
import {
  assertOneOf,
  breaksAroundApartLines,
  columnsBefore,
  fill,
  isEvenlySpaced,
  mayBeLineOf,
  type Paragraph,
  Prose,
  type Ranges,
} from "@mdfix/core/internal";
import { type Abbreviations, abbreviationsFor } from "./abbreviations";
import { isWrittenAs, mustStayAsWritten, spacesAtEnd } from "./as-written";
import { staysTogether } from "./glue";
import { isMeaningfulBreak } from "./kept-breaks";
import { longCodeIn } from "./long-code";
import { holdsMeantList, looksLikeItem } from "./meant-lists";
import { rankBreak } from "./rank";
import { endsSentence } from "./sentences";

const MODES = ["reflow", "hybrid", "sentence", "semantic", "preserve"] as const;

/**
 * Where lines end.
 *
 * - `reflow`: after as many words as fit.
 * - `hybrid`: within the width, at the last sentence end, clause mark, conjunction or word, in that order.
 * - `sentence`: after each sentence.
 * - `semantic`: where they did, and after each sentence.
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
}

const MAX_ROUNDS = 3;

const ALWAYS = (): boolean => true;
const NEVER = (): boolean => false;

function linesOf(
  paragraph: Paragraph,
  mode: WrapMode,
  width: number,
  abbreviations: () => ReadonlySet<string>,
  apart: Ranges | undefined,
): string[] | undefined {
  const { content } = paragraph;
  const keepsAllBreaks = mode === "preserve" || mode === "semantic";
  const keepsItems = holdsMeantList(content);
  const taken = columnsBefore(paragraph);
  const longCode = mode === "reflow" || mode === "hybrid" ? longCodeIn(content, width - taken.rest) : undefined;
  const keepsBreak = (start: number, end: number): boolean =>
    longCode?.has(start) ||
    apart?.overlaps(start, end) ||
    isMeaningfulBreak(content, start, end) ||
    (keepsItems && looksLikeItem(content.text, end));
  const prose = new Prose(content, keepsAllBreaks ? ALWAYS : keepsBreak);
  const mayBeLine = (above: readonly string[], line: string): boolean => mayBeLineOf(paragraph, above, line);
  const isLoose = (offset: number): boolean => !staysTogether(prose.text, offset, content.document.syntax);

  if (mode === "reflow" || mode === "hybrid") {
    const rank = mode === "hybrid" ? (offset: number) => rankBreak(prose, offset, abbreviations()) : undefined;
    return fill(prose, {
      firstWidth: width - taken.first,
      width: width - taken.rest,
      allowsBreak: isLoose,
      rank,
      mayBeLine,
    });
  }
  // With no room at all, a line ends at the first place that is allowed.
  const allowsBreak =
    mode === "preserve" ? NEVER : (offset: number) => endsSentence(prose, offset, abbreviations()) && isLoose(offset);
  return fill(prose, { firstWidth: 0, width: 0, allowsBreak, rank: undefined, mayBeLine });
}

/** A third of all paragraphs are one tidy line that fits, and need no inline parse. */
function isShortLine(paragraph: Paragraph, width: number): boolean {
  const { text, end } = paragraph.content;
  if (text.length > width || end < paragraph.end || text.includes("\n") || !isEvenlySpaced(text)) return false;
  return columnsBefore(paragraph).first + displayWidth(text) <= width;
}

/** A new break after `<br>` or a label, or around an image, is there to stay. In `hybrid` an earlier one may then be needless. */
const MAKES_LASTING_BREAKS = /<br|!\[|\$\$|[\\:]/i;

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
  if (!apart && !(mode === "hybrid" && MAKES_LASTING_BREAKS.test(written))) return text;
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
}: WrapOptions = {}): Transform {
  if (!(width >= 1)) throw new RangeError(`The width must be a number of at least 1, not ${width}`);
  assertOneOf("wrap mode", mode, MODES);
  const fillsToWidth = mode === "reflow" || mode === "hybrid";
  return {
    visitors({ document }) {
      let known: ReadonlySet<string> | undefined;
      const knownAbbreviations = (): ReadonlySet<string> =>
        (known ??= abbreviationsFor(document, abbreviations, language));
      return {
        paragraph(paragraph) {
          if ((fillsToWidth && isShortLine(paragraph, width)) || mustStayAsWritten(paragraph)) return;
          const text = settle(paragraph.content, mode, (apart) =>
            linesOf(paragraph, mode, width, knownAbbreviations, apart)?.join("\n"),
          );
          if (text === undefined) return;
          const whole = text + spacesAtEnd(paragraph);
          if (!isWrittenAs(paragraph, whole)) paragraph.replacement = whole;
        },
      };
    },
  };
}

/** Breaks the lines of a document's paragraphs, and leaves all else as it is. */
export function wrap(text: string, options: WrapOptions & Options = {}): string {
  return apply(text, [wrapTransform(options)], options);
}
