// IPython's additions to Python, which Quarto and Jupyter run: `%matplotlib inline`, `!pip list`, `x = !ls`, `len?`.

/** Cell magics after which the cell is still Python. */
const FOREIGN_CELL = /^\s*%%(?!(?:capture|debug|prun|time|timeit)\b)[A-Za-z]/;
/** The indentation, and the names that take the result. */
const MAGIC = /^([ \t]*)(?:([A-Za-z_][\w, ]*= *)?(?:%%?[A-Za-z]|!(?!=))|\?\??[\w.*]+\s*$|[\w.*]+\?\??\s*$)/;
const TOKEN = /\\.?|"""|'''|["'#()[\]{}]/g;

/** Whether the code is a cell in another language, as after `%%bash`. */
export function startsWithForeignCell(code: string): boolean {
  return FOREIGN_CELL.test(code);
}

/** Follows strings and brackets, in which a line such as `%s items` is no magic. */
class Nesting {
  private quote = "";
  private depth = 0;
  private isContinued = false;

  get startsStatement(): boolean {
    return this.quote === "" && this.depth <= 0 && !this.isContinued;
  }

  read(line: string): void {
    this.isContinued = false;
    for (const [token] of line.matchAll(TOKEN)) {
      if (token === "\\") this.isContinued = true;
      else if (this.quote) this.quote = token.startsWith(this.quote) ? "" : this.quote;
      else if (token === "#") break;
      else if (/^["']/.test(token)) this.quote = token;
      else if (token.length === 1) this.depth += "([{".includes(token) ? 1 : -1;
    }
    if (this.quote.length === 1 && !this.isContinued) this.quote = "";
  }
}

/** A magic, with the lines that backslashes join to it. */
export interface Magic {
  firstLine: number;
  lineCount: number;
  indent: string;
  /** `x = `, if its result is kept. */
  assignment: string;
}

/** The magics among the lines of one block of Python. */
export function findMagics(lines: readonly string[]): Magic[] {
  const magics: Magic[] = [];
  const nesting = new Nesting();
  for (let index = 0; index < lines.length; index++) {
    const [, indent, assignment = ""] = (nesting.startsStatement && MAGIC.exec(lines[index]!)) || [];
    if (indent === undefined) {
      nesting.read(lines[index]!);
      continue;
    }
    const firstLine = index;
    while (index + 1 < lines.length && lines[index]!.endsWith("\\")) index++;
    magics.push({ firstLine, lineCount: index - firstLine + 1, indent, assignment });
  }
  return magics;
}

const STAND_IN = /mdfix_magic_(\d+)$/gm;

/** Python in which a name stands for each magic, and the way back. That fails if a formatter has lost one. */
export function hideMagics(code: string): { code: string; restore: (formatted: string) => string | undefined } {
  const lines: (string | undefined)[] = code.split("\n");
  const hidden = findMagics(lines as string[]).map(({ firstLine, lineCount, indent }, number) => {
    const magic = lines.slice(firstLine, firstLine + lineCount).join("\n");
    lines.fill(undefined, firstLine, firstLine + lineCount)[firstLine] = `${indent}mdfix_magic_${number}`;
    return magic.slice(indent.length);
  });
  if (hidden.length === 0) return { code, restore: (formatted) => formatted };
  const restore = (formatted: string): string | undefined => {
    const numbers = Array.from(formatted.matchAll(STAND_IN), ([, number]) => Number(number));
    if (numbers.length !== hidden.length || numbers.some((number, index) => number !== index)) return undefined;
    return formatted.replace(STAND_IN, (_, number: string) => hidden[Number(number)]!);
  };
  return { code: lines.filter((line) => line !== undefined).join("\n"), restore };
}
