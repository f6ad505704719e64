import type { Transform } from "@mdfix/core";
import { columnsBefore, type Paragraph, prefixOf } from "@mdfix/core/internal";
import { wrapTransform } from "@mdfix/wrap";
import { isFilled } from "./filled-text";

const TASK_BOX = "[ ] ".length;

/** How much further than its container's other blocks the first paragraph of a task or a note hangs. */
function hangOf({ parent, previous, firstLine, content }: Paragraph): number {
  const { indentInCodeSpan } = content.document.syntax;
  if (previous || firstLine !== parent!.firstLine || indentInCodeSpan === "own" || indentInCodeSpan === "all") return 0;
  if (parent!.kind === "listItem") return parent!.checked === undefined ? 0 : TASK_BOX;
  if (parent!.kind !== "footnoteDefinition") return 0;
  const { first, rest } = prefixOf(parent!)!;
  return Math.max(0, first.length - rest.length);
}

/**
 * Wraps as mdtablefix does: the further lines of a task or a note line up with its text. A paragraph that either
 * tool has filled stays, though mdtablefix often ends a line one word earlier.
 */
export function wrapLikeMdtablefixTransform(width = 80): Transform {
  const wrapper = wrapTransform({ width });
  return {
    visitors(context) {
      const wrap = wrapper.visitors(context).paragraph!;
      return {
        paragraph(paragraph) {
          wrap(paragraph);
          const { replacement, lines } = paragraph;
          if (!replacement) return;
          const hang = hangOf(paragraph);
          // mdtablefix keeps the last column free, and on an item's first line the width of the marker too.
          const slack = (index: number): number => 1 + (index === 0 ? columnsBefore(paragraph).first + hang : 0);
          if (lines.length > 1 && isFilled(paragraph, { width, hang, slack })) {
            paragraph.replacement = undefined;
          } else if (hang > 0 && /\n(?! )/.test(replacement) && !replacement.includes("\n ")) {
            const prefix = prefixOf(paragraph.parent!)!;
            paragraph.parent!.prefix = { ...prefix, hanging: prefix.rest + " ".repeat(hang) };
            wrap(paragraph);
          }
        },
      };
    },
  };
}
