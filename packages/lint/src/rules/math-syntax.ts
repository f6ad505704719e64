import { defineRule, type RuleContext } from "../rule";
import { spanIn } from "../symbols/builder";
import { type Formula, formulasOf, tokensOf } from "../symbols/math";

const CODES = {
  "math-unclosed-group": "error",
  "math-unexpected-close-brace": "error",
  "math-unclosed-environment": "error",
  "math-mismatched-environment": "error",
  "math-unexpected-end": "error",
  "math-unclosed-delimiter": "error",
  "math-unexpected-right": "error",
  "math-unexpected-dollar": "error",
} as const;

type Code = keyof typeof CODES;
type Token = RegExpExecArray;
type Complain = (token: Token, code: Code, message: string) => void;

/** What tells `$\sqrt{x$` from the shell's `${a:-${b}}`. */
const LOOKS_LIKE_TEX = /\\[A-Za-z]{2}|[_^]\{/;
/** A macro may hold one half of a pair. */
const DEFINES_MACRO = /\\(?:def|let|(?:re)?new(?:command|environment))\b/;

const environmentOf = ([token]: Token): string => token.slice(token.indexOf("{") + 1, -1);

function checkGroups({ text, isCertain }: Formula, tokens: readonly Token[], complain: Complain): void {
  const open: Token[] = [];
  for (const token of tokens) {
    // Where Markdown undoes escapes first, a literal brace is written `\\{`.
    if (!isCertain && text[token.index - 1] === "\\") continue;
    if (token[0] === "{") open.push(token);
    else if (token[0] === "}" && !open.pop()) complain(token, "math-unexpected-close-brace", "'}' closes no group");
    else if (token[0] === "$" && open.length === 0) complain(token, "math-unexpected-dollar", "'$' is not escaped");
  }
  for (const token of open) complain(token, "math-unclosed-group", "'{' is never closed");
}

function checkEnvironments(tokens: readonly Token[], complain: Complain): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (/^\\begin *\{/.test(token[0])) open.push(token);
    if (!/^\\end *\{/.test(token[0])) continue;
    const begin = open.pop();
    if (!begin) complain(token, "math-unexpected-end", `'${token[0]}' has no '\\begin'`);
    else if (environmentOf(begin) !== environmentOf(token))
      complain(token, "math-mismatched-environment", `'${token[0]}' does not match '${begin[0]}'`);
  }
  for (const token of open) complain(token, "math-unclosed-environment", `'${token[0]}' has no '\\end'`);
}

function checkDelimiters(tokens: readonly Token[], complain: Complain): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token[0] === "\\left") open.push(token);
    else if (token[0] === "\\right" && !open.pop())
      complain(token, "math-unexpected-right", "'\\right' has no '\\left'");
  }
  for (const token of open) complain(token, "math-unclosed-delimiter", "'\\left' has no '\\right'");
}

function checkFormula(formula: Formula, report: RuleContext<Code>["report"]): void {
  const complain: Complain = ({ 0: written, index }, code, message) =>
    report(spanIn(formula, index, index + written.length), `In math, ${message}`, { code });
  const tokens = tokensOf(formula);
  checkGroups(formula, tokens, complain);
  if (DEFINES_MACRO.test(formula.text)) return;
  checkEnvironments(tokens, complain);
  checkDelimiters(tokens, complain);
}

/** `$\sqrt{x$` is shown as an error, or stops LaTeX. */
export const mathSyntax = defineRule({
  name: "math-syntax",
  summary: "A formula has a brace, an environment or a `\\left` without its partner, or a stray `$`.",
  explanation:
    "LaTeX stops there, and a web page shows an error in place of the formula. Commands are not checked. Outside " +
    "Pandoc, text between dollar signs counts as math only if it has a command, a subscript or a superscript.",
  codes: CODES,
  example: { text: "The side is $\\sqrt{w h$.\n" },
  check({ index, report }) {
    for (const formula of formulasOf(index)) {
      if (formula.isCertain || LOOKS_LIKE_TEX.test(formula.text)) checkFormula(formula, report);
    }
  },
});
