import { characterBefore, inlineEndingAt, type Prose } from "@mdfix/core/internal";
import { ORDINAL_NUMBERS } from "./abbreviations";

/** How far from a gap its context can lie. The bound keeps a very long word from being scanned again and again. */
const REACH = 80;

/** What may stand between a punctuation mark and the gap: quotes, brackets, emphasis, closing tags, note marks. */
const TRAILING =
  /(?:[*_~"'”’“‘»«)\]」』）】》]|\[(?:\^[^\]\s]+|\d+|[^[\]@]*@[^[\]]+)\]|<sup>[^<]*<\/sup>|<\/[a-z]+>|[¹²³⁰⁴-⁹]|[ \u00a0\u202f]»)$/;
const LEADING = /^(?:[*_~"'“‘„«»([¿¡]|<[a-z]+>|[ \u00a0\u202f](?<=«.))+/;
const LAST_WORD = /[\p{L}\p{N}.-]*$/u;
/** `J`, `J.R.R`, `U.S`, `a.m` */
const INITIALS = /^(?:\p{L}\.-?)*\p{L}$/u;
/** Abbreviations that are words too, or end sentences, unless a number follows. */
const BEFORE_NUMBER =
  /^(?:nos?|figs?|eqs?|secs?|ch|chap|vols?|pp?|art|tab|ver|ref|al|ed|op|min|max|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)$/;
/** Like initials, these stand inside names as often as at the end of a sentence. */
const IN_NAMES = /^(?:Inc|Ltd|Co|Corp|Bros|Dept|Univ|Ave|Ph\.D|[BM]\.Sc|[JS]r)$/;
/** Words that start sentences, and are nobody's surname. */
const OPENER =
  /^(?:The|This|That|These|Those|There|Then|It|Its|We|You|They|He|She|In|If|But|However|When|For|As|An|See|Note)\b/;
/** A word in lower case, but no name such as `iOS` or `macOS`. */
const LOWER_CASE = /^\p{Ll}+(?![\p{Ll}\p{Lu}])/u;
const SENTENCE_TERMINAL = /\p{Sentence_Terminal}/u;
const WIDE_STOPS = "。！？．｡";

/** In `[Read this.](url) Next`, the stop is inside the link. */
function skipLinkTail(prose: Prose, offset: number): number {
  const inline = inlineEndingAt(prose.inlines, offset);
  return inline?.kind === "link" ? inline.contentEnd : offset;
}

/** The text before a gap, without the marks that may trail its punctuation. */
export function textBefore(prose: Prose, offset: number): string {
  const { text } = prose;
  const end = text[offset - 1] === ")" || text[offset - 1] === "]" ? skipLinkTail(prose, offset) : offset;
  let before = text.slice(Math.max(0, end - REACH), end);
  for (let mark; !before.endsWith(".") && (mark = TRAILING.exec(before));) before = before.slice(0, mark.index);
  return before;
}

function isAbbreviated(before: string, after: string, abbreviations: ReadonlySet<string>): boolean {
  const written = LAST_WORD.exec(before.slice(0, -1))![0];
  const word = written.toLowerCase();
  if (abbreviations.has(word) && word !== ORDINAL_NUMBERS) return true;
  if (BEFORE_NUMBER.test(word) && /^[\dIVX]+\b/.test(after)) return true;
  if (/^\d{1,2}$/.test(word)) return abbreviations.has(ORDINAL_NUMBERS);
  return (IN_NAMES.test(written) || (INITIALS.test(written) && written !== "I")) && !OPENER.test(after);
}

/** Whether a sentence ends at the gap at `offset`. */
export function endsSentence(prose: Prose, offset: number, abbreviations: ReadonlySet<string>): boolean {
  const { text } = prose;
  if (/[A-Za-z\d,]/.test(text[offset - 1]!)) return false;
  const before = textBefore(prose, offset);
  const stop = characterBefore(before, before.length) || " ";
  if (WIDE_STOPS.includes(stop)) return true;
  if (!(".!?…".includes(stop) || (stop > "\x7f" && SENTENCE_TERMINAL.test(stop))) || text[offset] !== " ") return false;

  const after = text.slice(offset + 1, offset + REACH).replace(LEADING, "");
  if (LOWER_CASE.test(after)) return false;
  if (stop === "…" || before.endsWith("..")) return /^\p{Lu}/u.test(after) && !/(?:^| )(?:…|\.+)$/.test(before);
  return stop !== "." || !isAbbreviated(before, after, abbreviations);
}
