import { apply, type Options, type Transform } from "@mdfix/core";
import type { FencedCode, Syntax } from "@mdfix/core/internal";
import { codeLinesOf, shortestFence, writeFence } from "./write-fence";

/** Between tildes, `{r}` is only shown; between backticks, knitr would run it. */
function mayUseBackticks({ info }: FencedCode, { tidyAttributes, extensions }: Syntax): boolean {
  return extensions.backtickCodeBlocks && !info.includes("`") && !(tidyAttributes && /^\{+\s*[A-Za-z]/.test(info));
}

function isWrittenWith({ lines, fence: written, info, indent }: FencedCode, fence: string): boolean {
  const opening = lines[0]!;
  const closing = lines[lines.length - 1]!;
  return (
    written === fence &&
    opening.end - opening.start === fence.length + info.length &&
    closing.end - closing.start === fence.length &&
    closing.indent === indent
  );
}

/** `compressFences` as a value for `apply`. */
export function compressFencesTransform(): Transform {
  return {
    visitors: ({ document }) => ({
      fencedCode(block) {
        if (!block.isClosed) return;
        const mark = mayUseBackticks(block, document.syntax) ? "`" : block.fence[0]!;
        const markCode = mark.charCodeAt(0);
        const { lines } = block;
        const threats: string[] = [];
        for (let i = 1; i < lines.length - 1; i++) if (lines[i]!.first === markCode) threats.push(lines[i]!.text);
        const fence = shortestFence(mark, threats);
        if (!isWrittenWith(block, fence)) block.replacement = writeFence(fence, block.info, codeLinesOf(block));
      },
    }),
  };
}

/** Writes code fences with backticks, as few as is safe. A fence that never closes stays. */
export function compressFences(text: string, options: Options = {}): string {
  return apply(text, [compressFencesTransform()], options);
}
