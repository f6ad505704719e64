import { listAuthors, type Preview } from "./preview";
import type { BibliographyEntry, BibliographyProblem, Reading } from "./types";

// Only keys and their offsets are wanted of most entries, so fields are skipped, and read when a preview is asked for.
const COMMENT_OR_ENTRY = /%.*|@\s*([A-Za-z]+)\s*([{(])\s*/g;
const KEY = /[^\s,{}]*/y;
const KEY_IN_PARENTHESES = /[^\s,{})]*/y;
const GAP = /(?:\s|%.*)*/y;
const FIELD_NAME = /([^\s=,{}()"#@]+)\s*=/y;
const BARE_VALUE = /[^\s=,{}()"#@]+/y;
/** An entry at the start of a line ends the search, so that each unclosed brace does not scan to the end. */
const VALUE_TOKEN = /\\[{}"\\]|[{}"]|\n@[A-Za-z]+[ \t]*[{(][^\s,{}]+,/g;

class Scanner {
  constructor(
    readonly text: string,
    public offset: number,
  ) {}

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Takes the character, if it is the next after white space and comments. */
  takeCharacter(character: string): boolean {
    this.take(GAP);
    const isNext = this.text[this.offset] === character;
    if (isNext) this.offset++;
    return isNext;
  }

  /** Takes `{…}`, `"…"`, a number or a macro's name. */
  takeValue(): boolean {
    this.take(GAP);
    const opener = this.text[this.offset];
    if (opener !== "{" && opener !== '"') return this.take(BARE_VALUE) !== null;
    let depth = opener === "{" ? 1 : 0;
    VALUE_TOKEN.lastIndex = this.offset + 1;
    for (let token; (token = VALUE_TOKEN.exec(this.text)?.[0]) && token[0] !== "\n" && depth >= 0;) {
      depth += token === "{" ? 1 : token === "}" ? -1 : 0;
      if (depth > 0 || token !== (opener === "{" ? "}" : '"')) continue;
      this.offset = VALUE_TOKEN.lastIndex;
      return true;
    }
    return false;
  }

  /** Takes the fields after a key, and the closer. Returns what is wrong with them, if anything. */
  takeFields(closer: string, onField: (name: string, start: number) => void): string | undefined {
    while (!this.takeCharacter(closer)) {
      if (!this.takeCharacter(",")) return `expected ',' or '${closer}'`;
      if (this.takeCharacter(closer)) break;
      const name = this.take(FIELD_NAME)?.[1];
      if (!name) return `expected a field or '${closer}'`;
      const start = this.offset;
      do if (!this.takeValue()) return `the value of '${name}' is missing or never closes`;
      while (this.takeCharacter("#"));
      onField(name.toLowerCase(), start);
    }
    return undefined;
  }
}

const ACCENTS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  '"': "\u0308",
  v: "\u030c",
  c: "\u0327",
};

function withoutTex(value: string): string {
  return value
    .replace(/^"|"$/g, "")
    .replace(/\\([`'^~"]|[vc]\b)[ {]?([A-Za-z])/g, (_, accent: string, letter: string) => letter + ACCENTS[accent]!)
    .replace(/\\[A-Za-z]+(?=\{[^}])|\\(?=[^\\])|[{}]/g, "")
    .replace(/[\s~]+/g, " ")
    .normalize();
}

function familyName(name: string): string {
  if (name.startsWith("{") && name.endsWith("}")) return withoutTex(name);
  const plain = withoutTex(name);
  return plain.includes(",") ? plain.slice(0, plain.indexOf(",")) : plain.slice(plain.lastIndexOf(" ") + 1);
}

function previewAt(text: string, offset: number, closer: string): Preview {
  const fields = new Map<string, string>();
  const scanner = new Scanner(text, offset);
  scanner.takeFields(closer, (name, start) => fields.set(name, text.slice(start, scanner.offset).trim()));
  const names = (fields.get("author") ?? fields.get("editor"))?.replace(/^[{"]([^]*)[}"]$/, "$1").trim();
  const title = fields.get("title");
  return {
    author: listAuthors(names?.split(/\s+and\s+/).map(familyName) ?? []),
    year: /\d{4}/.exec(fields.get("year") ?? fields.get("date") ?? "")?.[0],
    title: title && withoutTex(title),
  };
}

/** Reads BibTeX and BibLaTeX. */
export function readBibtex(text: string): Reading {
  const entries: BibliographyEntry[] = [];
  const problems: BibliographyProblem[] = [];
  const scanner = new Scanner(text, 0);
  for (let match; (match = scanner.take(COMMENT_OR_ENTRY));) {
    const [, type, opener] = match;
    if (!type) continue;
    if (/^(?:comment|preamble|string)$/i.test(type)) {
      scanner.offset = text.indexOf(opener!, match.index);
      if (!scanner.takeValue()) scanner.offset++;
      continue;
    }
    const closer = opener === "{" ? "}" : ")";
    const start = scanner.offset;
    const key = scanner.take(opener === "{" ? KEY : KEY_IN_PARENTHESES)![0];
    const end = scanner.offset;
    const preview = (): Preview => previewAt(text, end, closer);
    const takeAliases = (name: string, from: number): void => {
      if (name !== "ids") return;
      for (const { 0: alias, index } of text.slice(from, scanner.offset).matchAll(/[^\s,{}"]+/g))
        entries.push({ key: alias, start: from + index, end: from + index + alias.length, isAlias: true, preview });
    };
    if (key) entries.push({ key, start, end, preview });
    const fault = key ? scanner.takeFields(closer, takeAliases) : undefined;
    if (!key) problems.push({ message: "an entry has no key", offset: start });
    else if (fault) problems.push({ message: `in '${key}', ${fault}`, offset: scanner.offset });
  }
  return { entries, problems };
}
