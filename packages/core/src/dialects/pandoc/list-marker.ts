import { CODE_INDENT } from "../../parse/indentation";
import { COLON, isDigit, matchEnd, TILDE } from "../../text/characters";
import type { Line } from "../../tree/line";
import type { Syntax } from "../../tree/syntax";
import { isRuleLine } from "../commonmark/thematic-break";
import { isAtLeast } from "./release";

const ORDERED = /(?:\((?:\d*@[\w-]*|\d+|[A-Za-z]+|#)\)|(?:\d+|[A-Za-z]+|#|@[\w-]*)[.)])(?=[ \t\r\n]|$)/y;
const ROMAN = /^m*(?:cm)?d?(?:cd)?c*(?:xc)?l?(?:xl)?x*(?:ix)?v?(?:iv)?i*$/;

function numberOf(marker: string): string {
  return marker.slice(marker.startsWith("(") ? 1 : 0, -1);
}

function isRoman(number: string): boolean {
  const lower = number.toLowerCase();
  return (number === lower || number === number.toUpperCase()) && ROMAN.test(lower);
}

function isAllowed(marker: string, syntax: Syntax): boolean {
  const { extensions } = syntax;
  const number = numberOf(marker);
  // From Pandoc 3.11, `(5@label)` sets the counter.
  if (number.includes("@")) return extensions.exampleLists && (number.startsWith("@") || isAtLeast(11, syntax));
  if (isDigit(number.charCodeAt(0))) return extensions.fancyLists || marker.endsWith(".");
  return extensions.fancyLists && (number.length === 1 || isRoman(number));
}

/** The spaces that must follow a marker. `B. Russell` is a name, so a capital with a full stop needs two. */
export function spacesAfterMarker(marker: string): number {
  return /^[A-Z]\.$/.test(marker) ? 2 : 1;
}

/** The marker of a list item: a bullet, `1.`, `a)`, `(iv)`, `#.` or `(@label)`. */
export function readListMarker(line: Line, syntax: Syntax): string | undefined {
  const { source, start } = line;
  if (line.indent >= CODE_INDENT || line.isBlank) return undefined;
  const isBullet = "-+*".includes(source[start]!);
  const end = isBullet ? start + 1 : matchEnd(ORDERED, source, start);
  if (end < 0 || (isBullet && isRuleLine(line))) return undefined;
  const marker = source.slice(start, end);
  const rest = line.copy().stripMarker(marker.length);
  if (!rest.isBlank && rest.indent < spacesAfterMarker(marker)) return undefined;
  if (marker === "p." && rest.indent === 1 && isDigit(rest.first)) return undefined;
  return isBullet || isAllowed(marker, syntax) ? marker : undefined;
}

/** The style of the list that the marker continues or starts. `i.` is a letter after `h.`, and else a numeral. */
export function styleOf(marker: string, styleAbove: string | undefined): string {
  if (marker.length === 1) return "-";
  const number = numberOf(marker);
  const withNumber = (first: string): string => marker.replace(number, first);
  const inCase = (letter: string): string =>
    withNumber(number === number.toLowerCase() ? letter : letter.toUpperCase());
  if (number.includes("@")) return withNumber("@");
  if (number === "#") return styleAbove?.replace(numberOf(styleAbove), "#") === marker ? styleAbove : marker;
  if (isDigit(number.charCodeAt(0))) return withNumber("1");
  if (number.length === 1 && styleAbove === inCase("a")) return styleAbove;
  const isNumeral =
    isRoman(number) && (number.length > 1 || number.toLowerCase() === "i" || styleAbove === inCase("i"));
  return inCase(isNumeral ? "i" : "a");
}

/** Whether the line starts with `: ` or `~ `. */
export function hasDefinitionMarker({ indent, first, text }: Line): boolean {
  return indent < CODE_INDENT && (first === COLON || first === TILDE) && /^.(?:[ \t]|$)/.test(text);
}

/** Whether the line starts an item. After Pandoc 3.7, a definition counts as one. */
export function startsItem(line: Line, syntax: Syntax): boolean {
  const countsDefinitions = syntax.extensions.definitionLists && syntax.pandocCompat !== "3.7";
  return readListMarker(line, syntax) !== undefined || (countsDefinitions && hasDefinitionMarker(line));
}
