import type { CodeBlock } from "@mdfix/fences";
import type { Diagnostic } from "../terminal/reporter";
import { chainFor, type FormatterChains } from "./formatter-chains";
import { runFormatter } from "./run-formatter";
import type { Tools } from "./tool-pool";

/** What the external formatters need to know about a document. */
interface CodeFormatting {
  chains: FormatterChains;
  /** The absolute path of the document. */
  document: string;
  root: string;
  tools: Tools;
}

/** The new code of one block, or the reason that it keeps the old. */
interface FormattedCode {
  code?: string;
  warning?: Diagnostic;
}

/** Runs a block through its language's chain. If one formatter fails, the work of all is dropped. */
export async function formatCode(
  block: CodeBlock,
  { chains, document, root, tools }: CodeFormatting,
): Promise<FormattedCode> {
  let { code } = block;
  for (const formatter of chainFor(chains, block.language)) {
    if (!(await tools.allows({ name: formatter.cmd, args: [], origin: "a settings file", isFromProject: true })))
      return {};
    const result = await tools.pool(() => runFormatter(formatter, code, { document, root, language: block.language }));
    if ("failure" in result) {
      const message = `formatter "${formatter.name}" failed, so the code is kept: ${result.failure}`;
      const onceKey = `formatter ${formatter.name}`;
      return {
        warning: { severity: "warning", code: "formatter-failed", message, line: block.line, column: 1, onceKey },
      };
    }
    code = result.code;
  }
  return code === block.code ? {} : { code };
}
