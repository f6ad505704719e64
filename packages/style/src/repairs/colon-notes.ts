import type { Block } from "@mdfix/core";
import { CODE_INDENT, type Paragraph } from "@mdfix/core/internal";

const NOTE = /^[ \t]*([1-9]\d{0,8}):[ \t]+(?=\S)/;

/** The closing part of a document that may be its notes. */
export interface Notes {
  readonly start: number;
  /** The number by which the text cites each note. */
  readonly numbers: readonly number[];
  /** Turns the notes into definitions with these labels, and sorts them. */
  write(labels: readonly number[]): void;
}

function isNoteParagraph(block: Block | undefined): block is Paragraph {
  return block?.kind === "paragraph" && !block.isIgnored && NOTE.test(block.content.text);
}

/** The lines of each note. The first starts with its number. */
function notesIn(paragraphs: readonly Paragraph[]): string[][] {
  const notes: string[][] = [];
  for (const line of paragraphs.flatMap(({ content }) => content.text.split("\n"))) {
    if (NOTE.test(line)) notes.push([line]);
    else notes.at(-1)!.push(line);
  }
  return notes;
}

/** Lines such as `1: A survey` that end with `last`, if they are all that stands below a second-level heading. */
export function colonNotes(last: Block | undefined): Notes | undefined {
  const paragraphs: Paragraph[] = [];
  let above = last;
  for (; isNoteParagraph(above); above = above.previous) paragraphs.push(above);
  if (paragraphs.length === 0 || above?.kind !== "heading" || above.level !== 2) return undefined;
  const [first] = paragraphs.reverse();
  return {
    start: first!.start,
    numbers: notesIn(paragraphs).map(([line]) => Number(NOTE.exec(line!)![1])),
    write(labels) {
      const definitions = notesIn(paragraphs).map(([line, ...more], index) => ({
        label: labels[index]!,
        lines: [line!.replace(NOTE, ""), ...more.map((text) => " ".repeat(CODE_INDENT) + text.trimStart())],
      }));
      for (const paragraph of paragraphs) paragraph.replacement = null;
      first!.replacement = definitions
        .sort((a, b) => a.label - b.label)
        .map(({ label, lines }) => `[^${label}]: ${lines.join("\n")}`)
        .join(paragraphs.length > 1 ? "\n\n" : "\n");
    },
  };
}
