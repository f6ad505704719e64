import { apply } from "@mdfix/core";
import { mapCodeBlocksTransform, type CodeBlock } from "@mdfix/fences";
import { withUnixEndings } from "../pipeline/line-endings";
import type { Document, LineRange } from "../run/task";
import { sparingUnchanged } from "../since/changes";
import type { Diagnostic } from "../terminal/reporter";
import { formatCode } from "./format-code";
import { chainFor } from "./formatter-chains";
import type { Tools } from "./tool-pool";

/** A document after its external formatters. */
export interface CodeBlocksResult {
  text: string;
  /** The same blocks as before, though their code may have grown or shrunk. */
  range: LineRange | undefined;
  diagnostics: Diagnostic[];
  usedTools: boolean;
}

const countLines = (text: string): number => text.split(/\r\n?|\n/).length;

/** Runs the code blocks in `range` through the formatters of the document's settings. */
export async function formatCodeBlocks(
  document: Document,
  range: LineRange | undefined,
  tools: Tools,
): Promise<CodeBlocksResult> {
  const { text, settings, formerText } = document;
  const { formatters: chains = {} } = settings;
  const options = { ...settings.options, range };
  const restrain = formerText === undefined ? undefined : sparingUnchanged(formerText, options);
  const mapBlocks = (map: (block: CodeBlock) => string | undefined): string => {
    const transform = mapCodeBlocksTransform(map);
    return withUnixEndings(text, "auto", (source) => apply(source, [restrain?.(transform) ?? transform], options));
  };
  const blocks: CodeBlock[] = [];
  const collect = (block: CodeBlock): undefined => {
    if (block.code.trim() !== "" && chainFor(chains, block.language).length > 0) blocks.push(block);
  };
  mapBlocks(collect);
  if (blocks.length === 0) return { text, range, diagnostics: [], usedTools: false };

  const { codeByLine, diagnostics } = await formatCode(blocks, document, tools);
  if (codeByLine.size === 0) return { text, range, diagnostics, usedTools: true };

  const newText = mapBlocks(({ line }) => codeByLine.get(line));
  const [firstChangedLine] = codeByLine.keys();
  const startLine = Math.min(range?.startLine ?? 1, firstChangedLine!);
  const endLine = range && Math.max(startLine, range.endLine + countLines(newText) - countLines(text));
  return {
    text: newText,
    range: endLine === undefined ? undefined : { startLine, endLine },
    diagnostics,
    usedTools: true,
  };
}
