// What hovers and completions say about a name.
import type { Block } from "@mdfix/core";
import type { Destination, FootnoteDefinition } from "@mdfix/core/internal";
import type { BibliographyEntry, DocumentIndex, NameDefinition } from "@mdfix/lint/internal";

/** `Ames (2018). Pots`, or else the entry's key. */
export function describeEntry(entry: BibliographyEntry): string {
  const { author, year, title } = entry.preview();
  const source = [author, year && `(${year})`].filter(Boolean).join(" ");
  return [source, title].filter(Boolean).join(". ") || entry.key;
}

function describeDestination({ url, title }: Destination): string {
  return title ? `${url} ${title}` : url;
}

/** The Markdown of a footnote, without its label and indentation. */
export function footnoteText(note: FootnoteDefinition, { document }: DocumentIndex): string {
  const outerColumns = note.start - document.lineStarts[note.firstLine]!;
  const prefix = new RegExp(`\\n[ >]{0,${outerColumns}}(?:\\t| {0,${note.contentIndent}})`, "g");
  const text = document.source.slice(note.start + note.marker.length, note.end);
  return text.replace(/\r\n?/g, "\n").replace(prefix, "\n").trim();
}

function firstLineOf(block: Block, { document }: DocumentIndex): string {
  return /.*/.exec(document.source.slice(block.start, block.end))![0];
}

/** One line of plain text. */
export function describeDefinition({ block }: NameDefinition, index: DocumentIndex): string {
  switch (block.kind) {
    case "linkDefinition":
      return describeDestination(block.destination);
    case "footnoteDefinition":
      return /.*/.exec(footnoteText(block, index))![0];
    case "fencedCode": {
      const options = index.chunks.find((chunk) => chunk.block === block)?.options;
      return (options?.get("fig-cap") ?? options?.get("tbl-cap"))?.value || firstLineOf(block, index);
    }
    default:
      return firstLineOf(block, index);
  }
}
