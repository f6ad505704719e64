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

/** Whether mdtablefix may have filled the paragraph. `shred` wraps it at every place where a line may end. */
function isFilledByMdtablefix(paragraph: Paragraph, width: number, shred: (paragraph: Paragraph) => void): boolean {
  const hang = hangOf(paragraph);
  const marker = columnsBefore(paragraph).first + hang;
  // It counts the space after a word unless code follows, and on an item's first line the marker twice.
  const slack = (index: number, afterWord: string): number =>
    (afterWord === "" || afterWord === "`" ? 0 : 1) + (index === 0 ? marker : 0);
  if (paragraph.lines.length === 1 || !isFilled(paragraph, { width, hang, slack })) return false;
  const { replacement, content } = paragraph;
  paragraph.replacement = undefined;
  shred(paragraph);
  const [written, shredded] = [content.text.replace(/\n +/g, "\n"), paragraph.replacement ?? content.text];
  paragraph.replacement = replacement;
  return Array.from(written.matchAll(/\n/g)).every(({ index }) => shredded[index] === "\n");
}

/**
 * Wraps as mdtablefix does: the further lines of a task or a note line up with its text. A paragraph that either
 * tool has filled stays, though mdtablefix often ends a line one word earlier.
 */
export function wrapLikeMdtablefixTransform(width = 80): Transform {
  const wrappers = [wrapTransform({ width }), wrapTransform({ width: 1 })];
  return {
    visitors(context) {
      const [wrap, shred] = wrappers.map((wrapper) => wrapper.visitors(context).paragraph!);
      return {
        paragraph(paragraph) {
          wrap!(paragraph);
          const { replacement, parent } = paragraph;
          if (!replacement) return;
          const hang = hangOf(paragraph);
          if (isFilledByMdtablefix(paragraph, width, shred!)) {
            paragraph.replacement = undefined;
          } else if (hang > 0 && replacement.includes("\n") && !replacement.includes("\n ")) {
            const prefix = prefixOf(parent!)!;
            parent!.prefix = { ...prefix, hanging: prefix.rest + " ".repeat(hang) };
            // The lines may be right already, and lack only the indent.
            paragraph.replacement = paragraph.content.text;
            wrap!(paragraph);
          }
        },
      };
    },
  };
}
