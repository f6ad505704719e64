import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import {
  characterAt,
  characterBefore,
  codeAt,
  isAsciiPunctuation,
  skipRun,
  SPACE,
  TILDE,
  UNDERSCORE,
} from "../../../text/characters";

type Neighbour = "space" | "punctuation" | "word";

const UNICODE_SPACE = /\p{Zs}/u;
const UNICODE_PUNCTUATION = /[\p{P}\p{S}]/u;

function classifyAscii(code: number): Neighbour {
  return code <= SPACE ? "space" : isAsciiPunctuation(code) ? "punctuation" : "word";
}

function classify(character: string): Neighbour {
  return UNICODE_SPACE.test(character) ? "space" : UNICODE_PUNCTUATION.test(character) ? "punctuation" : "word";
}

/** Reads a run of `*`, `_` or `~`. With `skipsTildes`, its neighbours are the characters past any tildes. */
export function readDelimiterRun(start: number, parser: InlineParser, skipsTildes: boolean): number {
  const { text } = parser;
  const code = text.charCodeAt(start);
  const end = skipRun(text, start, code);
  if (code === TILDE && end - start > 2) return end;

  let left = start;
  while (skipsTildes && codeAt(text, left - 1) === TILDE) left--;
  const right = skipsTildes ? skipRun(text, end, TILDE) : end;
  const codeBefore = codeAt(text, left - 1);
  const codeAfter = codeAt(text, right);
  const before = codeBefore < 0x80 ? classifyAscii(codeBefore) : classify(characterBefore(text, left));
  const after = codeAfter < 0x80 ? classifyAscii(codeAfter) : classify(characterAt(text, right));
  const flanksLeft = after === "word" || (after === "punctuation" && before !== "word");
  const flanksRight = before === "word" || (before === "punctuation" && after !== "word");
  const staysOutOfWords = code === UNDERSCORE && parser.document.syntax.extensions.intrawordUnderscores;
  const canOpen = flanksLeft && !(staysOutOfWords && before === "word");
  const canClose = flanksRight && !(staysOutOfWords && after === "word");
  if (!canOpen && !canClose) return end;

  const previous = parser.delimiter;
  parser.delimiter = { code, length: end - start, canOpen, canClose, start, end, previous, next: undefined };
  if (previous) previous.next = parser.delimiter;
  return end;
}

/** A run of `*`, `_` or `~`, which waits on a stack for its partner. */
export const delimiterRun: InlineRule = (start, parser) => readDelimiterRun(start, parser, false);
