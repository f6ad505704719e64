import { CODE_INDENT } from "../parse/indentation";
import { skipSpaces } from "../text/characters";
import type { Leaf, Table } from "../tree/blocks";
import { cleanSlice, type Line } from "../tree/line";

const TAB_STOP = 4;

function editedTableLines({ lines, rows }: Table): string[] | undefined {
  if (rows.every(({ cells }) => cells.every((cell) => cell.text === cell.original))) return undefined;
  const cellsByLine = new Map(rows.map(({ line, cells }) => [line, cells]));
  return lines.map((line) => {
    let text = "";
    let offset = line.from;
    for (const cell of cellsByLine.get(line) ?? []) {
      text += line.source.slice(offset, cell.start) + cell.text;
      offset = cell.end;
    }
    return text + line.source.slice(offset, line.end);
  });
}

/** A leaf's lines with the edits to its inline content put in place, or nothing if there are none. */
export function editedLines(leaf: Leaf): string[] | undefined {
  if (leaf.kind === "table") return editedTableLines(leaf);
  if (leaf.kind !== "paragraph" && leaf.kind !== "heading") return undefined;
  const { content, lines } = leaf;
  if (content.text === content.original) return undefined;
  const before = cleanSlice(lines, lines[0]!.from, content.start);
  return (before + content.text + cleanSlice(lines, content.end, leaf.end)).split("\n");
}

/**
 * One of a leaf's lines, for writing at another column. `text` is the line from `line.from` on. A tab's width
 * depends on its column, so tabs that indent become spaces; tabs that are content stay.
 */
export function movedLine(leaf: Leaf, line: Line, text: string, column: number): string {
  if (line.indent === 0) return text;
  const removed = leaf.isDedented ? leaf.indent : 0;
  if (removed === 0 && line.padding === 0 && (column - line.column) % TAB_STOP === 0) return text;

  if (leaf.kind === "fencedCode" || leaf.kind === "indentedCode") {
    const indent = leaf.kind === "fencedCode" ? leaf.indent : CODE_INDENT;
    const code = line.textAfterIndent(indent);
    const isFence = leaf.kind === "fencedCode" && leaf.isClosed && line.index === leaf.lastLine;
    return code && " ".repeat(indent - removed) + (isFence ? code.trimStart() : code);
  }
  if (leaf.kind === "html" && line.index > leaf.firstLine) return line.cleanText;
  // Indentation can be what keeps a later line of a paragraph from starting a block.
  const keepsIndent = line.index > leaf.firstLine && line.indent >= CODE_INDENT;
  return " ".repeat(keepsIndent ? line.indent : Math.max(0, line.indent - removed)) + text.slice(skipSpaces(text, 0));
}
