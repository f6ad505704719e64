import { isTable, type Table } from "../../config/tables";

/** A comment, a string, a word or number, `...`, or any other character. An unclosed one runs to its natural end. */
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|`(?:[^`\\]|\\[^])*`?|\.\.\.|[\w$]+|\S/g;
const MAX_DEPTH = 32;
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
]);

const opens = (token: string): boolean => token === "{" || token === "[" || token === "(";
const closes = (token: string): boolean => token === "}" || token === "]" || token === ")";
const isString = (token: string): boolean => /^["']/.test(token) || (token.startsWith("`") && !token.includes("${"));
const unquote = (token: string): string => token.slice(1, -1).replace(/\\([^])/g, "$1");

/** Reads the literals of a script. What it would have to run to know is `undefined`. */
class LiteralReader {
  private readonly tokens: string[];
  private readonly constants = new Map<string, unknown>();
  private at = 0;

  constructor(script: string) {
    this.tokens = (script.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  }

  exported(): unknown {
    let exported: unknown;
    while (this.at < this.tokens.length) {
      if (this.take("export", "default") || this.take("module", ".", "exports", "=")) {
        exported = this.value(0);
      } else if (this.take("const") || this.take("let") || this.take("var")) {
        const name = this.next();
        // A type may stand between the name and its value.
        while (!["=", ";", ""].includes(this.peek())) this.at++;
        if (this.take("=")) this.constants.set(name, this.value(0));
      } else {
        this.at++;
      }
    }
    return exported;
  }

  private peek(): string {
    return this.tokens[this.at] ?? "";
  }

  private next(): string {
    return this.tokens[this.at++] ?? "";
  }

  private take(...wanted: string[]): boolean {
    const isThere = wanted.every((token, index) => this.tokens[this.at + index] === token);
    if (isThere) this.at += wanted.length;
    return isThere;
  }

  private value(depth: number): unknown {
    if (depth > MAX_DEPTH) return undefined;
    if (this.take("{")) return this.table(depth + 1);
    if (this.take("[")) return this.entries(() => this.wholeValue(depth + 1));
    if (this.take("(")) return this.entries(() => this.wholeValue(depth + 1))[0];
    if (!/^[\w$"'`]/.test(this.peek())) return undefined;
    const token = this.next();
    if (isString(token)) return unquote(token);
    if (/^\d+$/.test(token)) return Number(token);
    // A call such as `defineConfig({ ... })` is taken to give its table back.
    if (this.peek() === "(") return [this.value(depth + 1)].find(isTable);
    return WORDS.has(token) ? WORDS.get(token) : this.constants.get(token);
  }

  /** A value that is all of an entry, and not the start of `a ? b : c` or `80 + 20`. */
  private wholeValue(depth: number): unknown {
    const value = this.value(depth);
    return closes(this.peek()) || [",", "as", "satisfies"].includes(this.peek()) ? value : undefined;
  }

  private table(depth: number): Table {
    const pairs = this.entries((): [string, unknown][] => {
      if (this.take("...")) return Object.entries([this.wholeValue(depth)].find(isTable) ?? {});
      if (opens(this.peek())) return [];
      const key = this.next();
      return [[isString(key) ? unquote(key) : key, this.take(":") ? this.wholeValue(depth) : this.constants.get(key)]];
    });
    return Object.fromEntries(pairs.flat());
  }

  /** Reads the entries up to a closing bracket, and passes over the part of each that `read` leaves. */
  private entries<Entry>(read: () => Entry): Entry[] {
    const entries: Entry[] = [];
    while (this.peek() !== "" && !closes(this.peek())) {
      entries.push(read());
      for (let open = 0; this.peek() !== "" && (open > 0 || (this.peek() !== "," && !closes(this.peek())));) {
        const token = this.next();
        open += opens(token) ? 1 : closes(token) ? -1 : 0;
      }
      this.take(",");
    }
    this.at++;
    return entries;
  }
}

/** What a JavaScript or TypeScript settings file exports, as far as its text shows. Nothing is run. */
export function exportedLiteral(script: string): unknown {
  return new LiteralReader(script).exported();
}
