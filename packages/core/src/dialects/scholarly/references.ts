import type { InlineRule } from "../../parse/dialect";
import { characterBefore, matchEnd } from "../../text/characters";

const KEY = /@(?:[\p{L}\p{N}_*](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_])|[:/](?=\/))*|\{[^{}\s]+\})/uy;
const WORD_END = /[\p{L}\p{N}.]/u;
const QUARTO_LABEL = /^@(?:fig|tbl|lst|sec|eq|thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|alg|tip|nte|wrn|imp|cau)-/i;

/** `@key`, alone or inside brackets. With Quarto's prefixes, such as `@fig-a`, it is a cross-reference. */
export const citation: InlineRule = (start, parser) => {
  const { text } = parser;
  const end = WORD_END.test(characterBefore(text, start)) ? -1 : matchEnd(KEY, text, start);
  if (end < 0) return -1;
  const { citations, quartoCrossrefs } = parser.document.syntax.extensions;
  const isCrossReference = quartoCrossrefs && QUARTO_LABEL.test(text.slice(start, end));
  if (!isCrossReference && !citations) return -1;
  const braces = text[start + 1] === "{" ? 1 : 0;
  return parser.add(isCrossReference ? "crossReference" : "citation", start, end, 1 + braces, braces).end;
};

const BOOKDOWN_REFERENCE = /\\@ref\([\w:/.-]+\)/y;
const TEXT_REFERENCE = /\(ref:[\w/-]+\)/y;
const EQUATION_LABEL = /\(\\#[\w:/-]+\)/y;

/** `\@ref(fig:label)` */
export const bookdownReference: InlineRule = (start, parser) => {
  const end = matchEnd(BOOKDOWN_REFERENCE, parser.text, start);
  return end < 0 ? -1 : parser.add("crossReference", start, end, "\\@ref(".length, 1).end;
};

/** `(ref:label)` */
export const textReference: InlineRule = (start, parser) => {
  const end = matchEnd(TEXT_REFERENCE, parser.text, start);
  if (end >= 0) parser.addOverlay("textReference", start, end, "(ref:".length, 1);
  return -1;
};

/** `(\#tab:label)`. Inside math it is a part of the math. */
export const bookdownLabel: InlineRule = (start, parser) => {
  const end = matchEnd(EQUATION_LABEL, parser.text, start);
  return end < 0 ? -1 : parser.add("label", start, end, "(\\#".length, 1).end;
};
