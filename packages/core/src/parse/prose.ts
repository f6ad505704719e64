import { matchEnd } from "../text/characters";
import type { Line } from "../tree/line";

// What prose looks like. No list of other syntaxes is ever complete, so text must pass these tests to be filled.

/** A letter, a digit, a sentence's punctuation, or a whole inline. Beyond ASCII, all but symbols and emoji. */
const WORDS_START =
  "[^\\0-!#-&)-/:-@[-_{-\\x7f·\\u2020-\\u2025\\u2027-\\u2bff\\ud83c-\\ud83e]|[*_~]+[^\\s*_~]|\\[(?!!\\w)|!\\[(?!\\[)|" +
  "[,)]|--+ |\\.(?:\\.\\.|[ A-Z])|\\\\[^\\w\\s]|&#?\\w*[; ]|\\$[^\\s$]|\\{[\\w:-]+\\}`|" +
  "<(?:[\\w.+-]+(?::/|@)|mailto:|(?:[abiqsu]|abbr|cite|code|em|kbd|mark|samp|small|span|strong|su[bp]|tt|var)[ >])";

/** Lines that start like words and are none. */
const NO_WORDS = [
  // Only tags.
  "(?:<(?![^\\s>]*[:@])[^<>\\n]*> *)+$",
  // One token with marks in it: `a=1`, `(a)=`, `r[a.b]`.
  "(?=[\\w(][!-~]* *$)(?!.*(?:`|\\]\\(|://|[.,:;)] *$))(?:.*[=|{]|.*\\w\\[[^^\\n]{0,200}\\] *$)",
  // `key:: value`
  "[\\w*]+(?:[ -][\\w*]+)?:: ",
  "import (?:[\"'{*]|\\w+(?:,| from) [\"'{])|export (?:[{*]|default |(?:const|let|var|function|class) \\w+ *[=({])",
  // A link definition around a template tag.
  "\\[[^\\]\\n]+\\]:.*\\{[{%]",
].join("|");

/** Most lines start like this, and need no other test. */
const TWO_WORDS = "(?!import|export)[A-Za-z]+,? [A-Za-z]+[ ,.]";

/** The source of a pattern that the start of each foreign line matches, and that of little prose does. */
export const MAY_BE_FOREIGN = `(?!${TWO_WORDS})(?:(?!${WORDS_START})|${NO_WORDS})`;

const wordsStart = new RegExp(WORDS_START, "y");
const mayBeForeign = new RegExp(MAY_BE_FOREIGN, "my");

/** Some marks start a comment, a row or a field wherever they stand. After others a sentence can follow: `@ann said…`. */
const MARKED_SENTENCE =
  /^(?:[^\0-\x7f]|(?![%/|^!?;\\\]}=]|\[!|\{(?!\{)|[:~$] |:[-:]).*? [*_[("]*[^\0-@[-`{-\x7f]+[,.:;]? [*_[("]*[^\0-@[-`{-\x7f])/;
const TAG = /<[^<>]*>|\{\{.*?\}\}/g;

/** Whether the text at `offset` starts as words do. */
export function startsAsWords(text: string, offset: number): boolean {
  return matchEnd(wordsStart, text, offset) >= 0;
}

/** Whether a line of a paragraph is no prose. */
export function isForeign({ source, start, end }: Line): boolean {
  if (matchEnd(mayBeForeign, source, start) < 0) return false;
  return (
    startsAsWords(source, start) ||
    !MARKED_SENTENCE.test(source.slice(start, Math.min(end, start + 500)).replace(TAG, "{{"))
  );
}

const NO_SIGN_OF_EITHER = /(`+)[^`]*\1|\]\([^()]*\)|<[^<>]*>|\{[{%][^{}]*\}|\$[^$]*\$|&\w+;|\|/g;
const SENTENCE_MARK = /[^\s.][.:!?](?=[*_")]*(?:\s|$))|,\s[a-z]|[\u3001\u3002\uff0c]|[A-Z][a-z]*(?:\s[a-z]+){6}/g;
const CODE_MARK = /[={]|->|\w\(|[)'"];/g;

/** By how many the marks of sentences in a text outnumber those of code. Its line breaks do not count. */
export function proseLead(text: string): number {
  const bare = text.replace(NO_SIGN_OF_EITHER, "x");
  return (bare.match(SENTENCE_MARK)?.length ?? 0) - (bare.match(CODE_MARK)?.length ?? 0);
}
