import { apply, type Options, type Transform } from "@mdfix/core";
import { chunkOptionCount, languageOf } from "@mdfix/core/internal";
import { codeLinesOf, shortestFence, writeFence } from "./write-fence";

/** A fenced code block, as `mapCodeBlocks` hands it over. */
export interface CodeBlock {
  /** The language as written, also from `{r label}` and `{.python}`; empty if there is none. */
  readonly language: string;
  /** All that follows the opening fence. */
  readonly info: string;
  /** Without container prefixes and leading `#|` options. Each line ends in `\n`. */
  readonly code: string;
  /** The line of the opening fence, from 1. */
  readonly line: number;
}

/** `mapCodeBlocks` as a value for `apply`. */
export function mapCodeBlocksTransform(map: (block: CodeBlock) => string | undefined): Transform {
  return {
    isRepair: true,
    visitors: () => ({
      fencedCode(block) {
        if (!block.isClosed) return;
        const { info } = block;
        const lines = codeLinesOf(block);
        let optionCount = chunkOptionCount(block);
        // The blank line that sets the options apart is no part of the code.
        while (optionCount > 0 && lines[optionCount]?.trim() === "") optionCount++;
        const code = lines
          .slice(optionCount)
          .map((line) => `${line}\n`)
          .join("");
        const mapped = map({ language: languageOf(block), info, code, line: block.firstLine + 1 });
        if (mapped === undefined || mapped === code) return;

        const newLines = mapped.split(/\r\n?|\n/);
        if (newLines.at(-1) === "") newLines.pop();
        const body = [...lines.slice(0, optionCount), ...newLines];
        const needed = shortestFence(block.fence[0]!, body);
        block.replacement = writeFence(needed.length > block.fence.length ? needed : block.fence, info, body);
      },
    }),
  };
}

/** Replaces the code of each fenced block with what `map` returns. `undefined` keeps a block. */
export function mapCodeBlocks(
  text: string,
  map: (block: CodeBlock) => string | undefined,
  options: Options = {},
): string {
  return apply(text, [mapCodeBlocksTransform(map)], options);
}
