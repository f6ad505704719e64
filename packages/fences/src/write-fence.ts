import type { FencedCode } from "@mdfix/core/internal";

const MIN_LENGTH = 3;

/** The lines of a block's code, without the indentation that they share with the fence. */
export function codeLinesOf(block: FencedCode): string[] {
  return block.body.map((line) => line.textAfterIndent(block.indent));
}

/** The shortest fence that no line of the code can close, however that line is indented. */
export function shortestFence(mark: string, code: readonly string[]): string {
  let length = MIN_LENGTH;
  for (const line of code) {
    if (!line.includes(mark)) continue;
    const text = line.trimStart();
    let run = 0;
    while (text[run] === mark) run++;
    length = Math.max(length, run + 1);
  }
  return mark.repeat(length);
}

/** A whole block. A space keeps an info string that starts with the fence's mark out of the fence. */
export function writeFence(fence: string, info: string, code: readonly string[]): string {
  return [fence + (info.startsWith(fence[0]!) ? " " : "") + info, ...code, fence].join("\n");
}
