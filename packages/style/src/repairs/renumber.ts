import { apply, type Block, type Document, type Options, print, type Transform } from "@mdfix/core";
import {
  CODE_INDENT,
  depthOf,
  expandTabsIn,
  followsBlankLine,
  forEachBlock,
  type List,
  type ListItem,
  prefixOf,
} from "@mdfix/core/internal";
import { numberUnnestedItems } from "./unnested-items";

const DIGITS = /\d+/;
const RESTARTS_AFTER: ReadonlySet<string> = new Set(["paragraph", "heading", "thematicBreak"]);
const RUNS_ON_ACROSS: ReadonlySet<string> = new Set(["table", "fencedCode", "indentedCode"]);

/** Whether the block is a list with numbers, and not with bullets or letters. */
export function isNumberedList(block: Block): boolean {
  return block.kind === "list" && DIGITS.test(block.style);
}

/** The number in an item's marker, which need not be the one that is shown. */
export function writtenNumber({ marker }: ListItem): number {
  return Number(DIGITS.exec(marker)?.[0]);
}

/** The list whose numbering this one takes up. Across other blocks, such as a quote, a written 1 starts again. */
function listContinuedBy(list: List): List | undefined {
  const startsAgain = writtenNumber(list.children[0]!) <= 1;
  for (let above = list.previous; above; above = above.previous) {
    if (above.kind === "list" && isNumberedList(above)) return above.style === list.style ? above : undefined;
    if (RESTARTS_AFTER.has(above.kind) || (startsAgain && !RUNS_ON_ACROSS.has(above.kind))) break;
  }
  return undefined;
}

/** The block below an item, and its lazy lines, must stay left of its content, or they would be read anew in it. */
function indentToClear(item: ListItem): number {
  const depth = depthOf(item);
  const below = item.next ?? item.parent!.next;
  // A blank line ends an empty item.
  if (item.children.length === 0 && below && followsBlankLine(below)) return 0;
  let widest = below?.indent ?? 0;
  forEachBlock(item, (block) => {
    if (!("lines" in block)) return;
    for (const line of block.lines) if (line.depth === depth) widest = Math.max(widest, line.indent);
  });
  return widest + 1;
}

function setNumber(item: ListItem, number: number): void {
  const marker = item.marker.replace(DIGITS, String(number));
  if (marker === item.marker) return;
  const written = prefixOf(item)!;
  const start = " ".repeat(item.indent) + marker;
  // In `1.  text` the content has a column of its own, which it keeps while the marker fits.
  const isPadded = written.first.length > item.indent + item.marker.length + 1;
  const width = Math.max(start.length + 1, isPadded ? written.first.length : 0, indentToClear(item));
  // Up to four spaces count as a part of the marker, and only before text. Where it needs more, it moves right.
  const [opening] = item.children;
  const maxSpaces = opening?.firstLine === item.firstLine && opening.kind !== "indentedCode" ? CODE_INDENT : 1;
  const first = start.padStart(width - maxSpaces).padEnd(width);
  const hasFixedIndent = written.rest.length !== written.first.length;
  item.prefix = { first, rest: hasFixedIndent ? written.rest : " ".repeat(width) };
}

/**
 * Numbers the items from after `number`, and returns the last number. Items that are indented by two and counted
 * afresh are a nested list to their author, though not to CommonMark, so they too get numbers of their own.
 */
function numberItems({ children: items }: List, number: number): number {
  let outer = items[0]!;
  let innerNumber = 0;
  for (const item of items) {
    const isInner =
      item.indent >= outer.indent + 2 && (innerNumber > 0 || writtenNumber(item) !== writtenNumber(outer) + 1);
    if (!isInner) [outer, innerNumber] = [item, 0];
    setNumber(item, isInner ? ++innerNumber : ++number);
  }
  return number;
}

/** The printer indents a new prefix with spaces. A line gets its tabs back where they reach the same columns. */
function withTabsAsWritten(document: Document): string {
  const { source, lineStarts } = document;
  let index = 0;
  return print(document).replace(/[^\r\n\uFEFF][^\r\n]*(?:\r\n?|\n|$)|\r\n?|\n/g, (printed) => {
    const written = source.slice(lineStarts[index], lineStarts[++index]);
    const renumbered = written.replace(DIGITS, (number) => DIGITS.exec(printed)?.[0] ?? number);
    return expandTabsIn(renumbered, CODE_INDENT) === expandTabsIn(printed, CODE_INDENT) ? renumbered : printed;
  });
}

/** `renumberLists` as a value for `apply`. */
export function renumberListsTransform(): Transform {
  return {
    isRepair: true,
    visitors({ document }) {
      const lastNumbers = new Map<Block, number | undefined>();
      const lastNumberOf = (list: List): number => lastNumbers.get(list) ?? writtenNumber(list.children.at(-1)!);
      return {
        paragraph(paragraph) {
          if (paragraph.parent?.kind === "listItem") lastNumbers.set(paragraph, numberUnnestedItems(paragraph));
        },
        finish() {
          if (document.source.includes("\t")) document.rewritten = withTabsAsWritten(document);
        },
        list(list) {
          if (!isNumberedList(list) || list.children.some(({ isIgnored }) => isIgnored)) return;
          const continued = listContinuedBy(list);
          const before = continued
            ? lastNumberOf(continued)
            : (list.previous?.kind === "paragraph" && lastNumbers.get(list.previous)) || 0;
          lastNumbers.set(list, numberItems(list, before));
        },
      };
    },
  };
}

/** Numbers every ordered list from 1. The numbers run on across a table or code block between two lists. */
export function renumberLists(text: string, options: Options = {}): string {
  return apply(text, [renumberListsTransform()], options);
}
