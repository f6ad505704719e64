import type { Files } from "../files";

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const JAVASCRIPT = new RegExp(String.raw`(${QUOTED}|\x60[^\x60]*\x60|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)`, "g");
const PYTHON = new RegExp(String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|(${QUOTED})|#.*`, "g");
const STRING = new RegExp(String.raw`${QUOTED}|\x60[^\x60]*\x60`, "g");
const TOKEN = new RegExp(String.raw`${STRING.source}|[()[\]{},;\n]`, "g");

/** Settings that are a program in JavaScript or Python. It is searched as text, and never run. */
export class Script {
  /** The code without its comments. */
  private constructor(readonly code: string) {}

  /** The files at the paths, as one text. */
  static read(paths: readonly string[], files: Files): Script {
    const codeOf = (path: string): string =>
      (files.read(path) ?? "").replace(/\r\n?/g, "\n").replace(path.endsWith(".py") ? PYTHON : JAVASCRIPT, "$1");
    return new Script(paths.map(codeOf).join("\n"));
  }

  has(pattern: RegExp): boolean {
    return pattern.test(this.code);
  }

  /** What is given to a name, in each `name: …`, `name = …`, `name += …`, `name.append(…)` and `name.extend(…)`. */
  valuesOf(name: string): Script[] {
    const start = new RegExp(String.raw`(?<![\w$-])${name}["']?\s*(?:\+?=(?!=)|:|\.(?:append|extend)\()\s*`, "g");
    const values: Script[] = [];
    while (start.test(this.code)) {
      const end = this.endOfValue(start.lastIndex);
      values.push(new Script(this.code.slice(start.lastIndex, end).trim()));
      start.lastIndex = end;
    }
    return values;
  }

  /** Each innermost `{…}` that has one of the keys, without the objects inside it. */
  objectsWith(key: RegExp): Script[] {
    const objects: Script[] = [];
    const open = [""];
    for (const piece of this.code.split(new RegExp(`(${STRING.source}|[{}])`))) {
      if (piece === "{") open.push("");
      else if (piece !== "}") open[open.length - 1] += piece;
      else if (open.length > 1) objects.push(new Script(open.pop()!));
    }
    return objects.filter((object) => object.has(key));
  }

  /** The text of every string in it. */
  get strings(): string[] {
    return Array.from(this.code.matchAll(STRING), ([quoted]) => quoted.slice(1, -1));
  }

  /** The strings in all that is given to a name. */
  stringsOf(name: string): string[] {
    return this.valuesOf(name).flatMap(({ strings }) => strings);
  }

  /** Whether it holds only strings, so that no part of its value comes from elsewhere. */
  get isLiteral(): boolean {
    return /^[\s[\]{}(),]*$/.test(this.code.replace(STRING, "")) && !this.code.includes("${");
  }

  private endOfValue(start: number): number {
    let depth = 0;
    TOKEN.lastIndex = start;
    for (let token; (token = TOKEN.exec(this.code));) {
      if ("([{".includes(token[0])) depth++;
      else if (")]}".includes(token[0]) ? depth-- === 0 : depth === 0 && token[0].length === 1) return token.index;
    }
    return this.code.length;
  }
}

/** Whether a site in JavaScript shows each line break, by markdown-it's or marked's option or by remark's plugin. */
export function showsLineBreaks(script: Script): boolean {
  return script.has(/\bbreaks["']?\s*:\s*true|remark-breaks/);
}
