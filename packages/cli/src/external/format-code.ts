import type { CodeBlock } from "@mdfix/fences";
import type { Document } from "../run/task";
import type { Diagnostic } from "../terminal/reporter";
import { type CodeStyle, readCodeStyles } from "./code-style";
import { chainFor, type Formatter } from "./formatter-chains";
import { canonicalLanguage } from "./languages";
import { hideMagics } from "./magics";
import { isProgram } from "./no-program";
import type { CodeOrigin } from "./programs";
import { runFormatter } from "./run-formatter";
import { type Tools, withLimit } from "./tool-pool";

/** The new code of one block, or the reason that it keeps the old. */
interface FormattedCode {
  code?: string;
  warning?: Diagnostic;
}

/** Runs a block through a chain. If one formatter fails, the work of all is dropped. */
async function formatBlock(
  block: CodeBlock,
  chain: Formatter[],
  style: CodeStyle,
  origin: CodeOrigin,
  tools: Tools,
): Promise<FormattedCode> {
  const failed = ({ name }: Formatter, cause: string): FormattedCode => {
    const message = `formatter "${name}" failed, so the code is kept: ${cause}`;
    const onceKey = `formatter ${name}`;
    return {
      warning: { severity: "warning", code: "formatter-failed", message, line: block.line, column: 1, onceKey },
    };
  };
  if (!isProgram(block.code, block.language)) return {};
  const hidden = canonicalLanguage(block.language) === "python" ? hideMagics(block.code) : undefined;
  let { code } = hidden ?? block;
  for (const formatter of chain) {
    const result = await runFormatter(formatter, code, style, origin, tools);
    if ("failure" in result) return failed(formatter, result.failure);
    code = result.code;
  }
  const restored = hidden ? hidden.restore(code) : code;
  if (restored === undefined) return failed(chain.at(-1)!, "it changed a line that stands for a notebook's magic");
  return restored === block.code ? {} : { code: restored };
}

/** Runs some blocks of a document through their formatters. The new code is by the line of the block's fence. */
export async function formatCode(
  blocks: readonly CodeBlock[],
  { path, text, settings }: Document,
  allTools: Tools,
): Promise<{ codeByLine: Map<number, string>; diagnostics: Diagnostic[] }> {
  const { formatters = {}, root, hasOwnSettings, options, maxTools } = settings;
  const tools = withLimit(allTools, maxTools);
  const diagnostics: Diagnostic[] = [];
  const styles = readCodeStyles(text, options, (warning) => diagnostics.push(warning));
  const results = await Promise.all(
    blocks.map((block) => {
      const { language, line } = block;
      const origin = { document: path, root, hasOwnSettings, language };
      return formatBlock(block, chainFor(formatters, language), styles.get(line) ?? {}, origin, tools);
    }),
  );
  const codeByLine = new Map<number, string>();
  results.forEach(({ code, warning }, index) => {
    if (code !== undefined) codeByLine.set(blocks[index]!.line, code);
    if (warning) diagnostics.push(warning);
  });
  return { codeByLine, diagnostics };
}
