import type { Block } from "@mdfix/core";
import { type Excerpt, excerptOf } from "./builder";
import { textsWith } from "./prose";
import type { DocumentIndex } from "./types";

/** The TeX between a formula's delimiters. */
export interface Formula extends Excerpt {
  readonly isInline: boolean;
  /** Whether it reaches the typesetter as written. Otherwise it is math only on some sites, which may undo escapes. */
  readonly isCertain: boolean;
}

/** A backtick span is code that knitr runs first, and `%` starts a comment. */
const TOKEN = /\\(?:begin|end) *\{[^{}\\]*\}|\\[A-Za-z]+|\\[^]|[{}$]|`[^`]*`|%.*/g;
const DISPLAY = /^\$\$([^]*?)\$\$|^\\\[([^]*)\\\]/;
const MATH_ENVIRONMENT = /^\\begin\{(?:align|alignat|displaymath|eqnarray|equation|flalign|gather|multline)\*?\}/;

/** The commands, braces and dollar signs of a formula. */
export function tokensOf({ text }: Formula): RegExpExecArray[] {
  return [...text.matchAll(TOKEN)];
}

function slice(excerpt: Excerpt, start: number, end: number): Excerpt {
  return { text: excerpt.text.slice(start, end), sourceOffset: (offset) => excerpt.sourceOffset(start + offset) };
}

function formulaIn(block: Block, { document: { source, syntax } }: DocumentIndex): Formula | undefined {
  if (block.kind === "fencedCode" && block.body[0]) {
    const { texMathGfm, mystDirectives } = syntax.extensions;
    if (!(texMathGfm && block.info === "math") && !(mystDirectives && block.info === "{math}")) return undefined;
    const body = excerptOf(source, { start: block.body[0].start, end: block.body.at(-1)!.end });
    return { ...body, isInline: false, isCertain: true };
  }
  if (block.kind !== "marker" || (block.role !== "math" && block.role !== "tex")) return undefined;
  const whole = excerptOf(source, block);
  if (MATH_ENVIRONMENT.test(whole.text)) return { ...whole, isInline: false, isCertain: block.role === "tex" };
  const [delimited] = DISPLAY.exec(whole.text) ?? [];
  return delimited ? { ...slice(whole, 2, delimited.length - 2), isInline: false, isCertain: false } : undefined;
}

/** The formulas of a document. */
export function formulasOf(index: DocumentIndex): Formula[] {
  const blocks = [...index.blocksOf("fencedCode"), ...index.blocksOf("marker")];
  const formulas = blocks.map((block) => formulaIn(block, index)).filter((it) => it !== undefined);
  for (const { content } of new Set([...textsWith(index, "$"), ...textsWith(index, "\\")])) {
    for (const { kind, start, contentStart, contentEnd, isOverlay } of content.inlines) {
      if (kind !== "math" && kind !== "displayMath") continue;
      // Around text that has formulas of its own, `\[` and `\]` are escaped brackets.
      if (isOverlay && content.text[start] === "\\" && content.text.slice(start, contentEnd).includes("$")) continue;
      formulas.push({ ...slice(content, contentStart, contentEnd), isInline: kind === "math", isCertain: !isOverlay });
    }
  }
  return formulas;
}
