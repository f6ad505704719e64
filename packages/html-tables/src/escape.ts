import type { Document } from "@mdfix/core";
import { collapseSpaces, type Element } from "./dom";

type Syntax = Document["syntax"];

const PRESENTATIONAL_ATTRIBUTE = /^(?:style|class|align|valign|width|height|border|color|bgcolor|clear)$/;
const ENTITY_START = /&(?=#?\w{1,32};)/g;

/** All but a `_` inside a word and a `<` before a space, which start nothing. */
const SPECIAL = /[\\`*[\]|~$@^]|<(?! )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

const entityOf = (character: string): string => `&#${character.charCodeAt(0)};`;

function escapeCharacter(
  character: string,
  { moreMarks = "", canEscape, extensions }: Syntax,
  mayHoldMath: boolean,
): string {
  switch (character) {
    case "<":
      return "&lt;";
    case "@":
    case "^":
      return moreMarks.includes(character) ? `\\${character}` : character;
    case "[":
    case "]":
    case "$":
    case "~":
      if (character === "$" && !mayHoldMath) return character;
      return canEscape(character, extensions) ? `\\${character}` : entityOf(character);
    default:
      return `\\${character}`;
  }
}

/** Text as Markdown that renders to just that text. `mayHoldMath` tells that its cell has two dollar signs. */
export function escapeText(text: string, syntax: Syntax, mayHoldMath: boolean): string {
  return text.replace(/[^ ]+ ?/g, (word) => {
    const escaped = word
      .replace(ENTITY_START, "&amp;")
      .replace(SPECIAL, (character) => escapeCharacter(character, syntax, mayHoldMath));
    // In a bare URL, escapes would show. An entity keeps it from being one.
    return escaped === word ? word : escaped.replace(/:(?=\/\/)|(?<=www)\./g, entityOf);
  });
}

/** What stands between the parentheses of a link or an image. */
export function destinationOf(url: string, title: string | undefined): string {
  const escape = (text: string, special: RegExp): string =>
    text.replace(special, "\\$&").replace(ENTITY_START, "&amp;");
  const encoded = url
    .trim()
    .replace(/[\t\n\r]/g, "")
    .replace(/[ <>|`]/g, encodeURIComponent);
  const destination = escape(encoded, /[\\()]/g);
  return title ? `${destination || "<>"} "${escape(collapseSpaces(title), /[\\"|]/g)}"` : destination;
}

/** An element's opening tag, without its presentational attributes. */
export function startTagOf({ tagName, attrs }: Element): string {
  const kept = attrs.filter(({ name }) => !PRESENTATIONAL_ATTRIBUTE.test(name));
  const written = kept.map(({ name, value }) => ` ${name}="${value.replace(/[&"<>|`\n\r]/g, entityOf)}"`);
  return `<${tagName}${written.join("")}>`;
}

/** A code span, if one can hold the code in a cell. Only a reader that splits code reads `\|` in it as a pipe. */
export function codeSpanOf(code: string, { keepsPipesInCode }: Syntax): string | undefined {
  if (code.includes(keepsPipesInCode ? "|" : "\\|")) return undefined;
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 0);
  const fence = "`".repeat(longestRun + 1);
  const padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
  return fence + padding + code.replaceAll("|", "\\|") + padding + fence;
}
