import type { Block } from "@mdfix/core";
import { type Marker, type Paragraph, skipSpaces, trimmedEnd } from "@mdfix/core/internal";

/** Unlike `trim`, this keeps a no-break space, which is a cell's text. */
export function trimSpaces(text: string): string {
  const start = skipSpaces(text, 0);
  return text.slice(start, trimmedEnd(text, start, text.length));
}

/** The offset of each `|` that has no backslash before it. */
export function barePipes(text: string): number[] {
  return Array.from(text.matchAll(/(?<!\\)\|/g), ({ index }) => index);
}

/** Puts a backslash before each `|` that has none. */
export function escapePipes(text: string): string {
  return text.replace(/(?<!\\)\|/g, "\\|");
}

/** Whether the last character before any spaces is a bare `|`. */
export function endsWithPipe(text: string): boolean {
  const end = trimmedEnd(text, 0, text.length);
  return text[end - 1] === "|" && text[end - 2] !== "\\";
}

/** Whether a row both starts and ends with a bare `|`. */
export function hasOuterPipes(text: string): boolean {
  return text.startsWith("|") && endsWithPipe(text);
}

/** Whether a block is text that may be a table which the parser did not recognise. Pandoc reads `| a |` as verse. */
export function mayHideTable(block: Block): block is Paragraph | Marker {
  if (block.kind !== "marker") return block.kind === "paragraph";
  return (block.role === "lineBlock" || block.role === "text") && block.lines[0]!.text.includes("|");
}

/** The texts between the pipes at these offsets, each on one line. Outer pipes are optional. */
export function splitCells(text: string, pipes: readonly number[] = barePipes(text)): string[] {
  const cells = [-1, ...pipes].map((pipe, index) =>
    trimSpaces(
      text
        .slice(pipe + 1, pipes[index])
        .split("\n")
        .map(trimSpaces)
        .join(" "),
    ),
  );
  return cells.slice(cells[0] === "" ? 1 : 0, cells.at(-1) === "" ? -1 : undefined);
}
