import type { Block, Transform } from "@mdfix/core";
import type { Paragraph } from "@mdfix/core/internal";

/** The spaces before the leftmost line that is not blank. */
export function sharedIndent(lines: readonly string[]): number {
  return lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
}

/** The spaces that a table will be written after, once its own transform has seen it. */
export function indentOfTable(table: Block | undefined): number {
  if (table?.kind !== "table" && table?.kind !== "textTable") return 0;
  if (table.isDedented && table.replacement === undefined) return 0;
  return sharedIndent(table.replacement?.split("\n") ?? table.lines.map(({ cleanText }) => cleanText));
}

/** Moves each caption in with its table. `narrowWrapper` leaves room for the indent. */
export function indentCaptionsTransform(indent: number, narrowWrapper: Transform): Transform {
  return {
    visitors(context) {
      const captions: Paragraph[] = [];
      const { paragraph: wrap } = narrowWrapper.visitors(context);
      return {
        paragraph: (paragraph) => void (paragraph.captionOf && captions.push(paragraph)),
        finish() {
          for (const caption of captions) {
            const isAtMargin = caption.indent === 0 || caption.isDedented;
            if (!isAtMargin || indentOfTable(caption[caption.captionOf!]) !== indent) continue;
            caption.replacement = undefined;
            wrap!(caption);
            caption.replacement = (caption.replacement ?? caption.content.text).replace(/^/gm, " ".repeat(indent));
          }
        },
      };
    },
  };
}
