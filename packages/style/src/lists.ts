import { apply, type Options, type Transform } from "@mdfix/core";
import {
  CODE_INDENT,
  type List,
  type ListItem,
  type Prefix,
  prefixOf,
  spacesAfterMarker,
  type Syntax,
} from "@mdfix/core/internal";
import { dedent, dependsOnColumn, keepsIndent } from "./indentation";
import { bulletFor, numberedMarkers } from "./list-markers";

/** How to write lists. */
export interface ListOptions {
  /** Default: `-`. */
  bullet?: "-" | "*" | "+" | "preserve";
}

function isRestyled(list: List, { reader }: Syntax): boolean {
  // For Pandoc, a `-` alone underlines the text above it, and the spaces after it set the item's indentation.
  const isBare = (item: ListItem): boolean => reader === "pandoc" && item.children[0]?.firstLine !== item.firstLine;
  return !list.children.some((item) => item.isIgnored || isBare(item));
}

/** Whether the content of the list's items must stay in its columns, so that only markers as wide can be swapped. */
function staysInPlace(list: List, syntax: Syntax): boolean {
  return dependsOnColumn(list, syntax) || (syntax.reader === "pandoc" && keepsIndent(list, syntax));
}

/** The content indent that the last item needs, so that the block below the list does not fall into it. */
function indentToClear({ next }: List, syntax: Syntax): number {
  if (!next || next.indent === 0) return 0;
  const moves =
    next.kind === "list"
      ? isRestyled(next, syntax) && !keepsIndent(next, syntax) && !staysInPlace(next, syntax)
      : dedent(next, syntax);
  return moves ? 0 : next.indent + 1;
}

function prefixInPlace(item: ListItem, marker: string): Prefix {
  const { first, rest } = prefixOf(item)!;
  return { first: marker.length === item.marker.length ? first.replace(item.marker, marker) : first, rest };
}

function restyle(list: List, bullet: string, syntax: Syntax): void {
  const items = list.children;
  const ownBullet = list.isOrdered ? "" : bulletFor(list, bullet === "preserve" ? items[0]!.marker : bullet);
  const markers = list.isOrdered ? numberedMarkers(list) : items.map(() => ownBullet);

  if (syntax.reader === "python-markdown") {
    items.forEach((item, index) => {
      const first = `${" ".repeat(item.indent)}${markers[index]} `;
      item.prefix = { first, rest: " ".repeat(CODE_INDENT), hanging: " ".repeat(Math.min(first.length, CODE_INDENT)) };
    });
    return;
  }

  const indent = keepsIndent(list, syntax) ? " ".repeat(list.indent) : "";
  const lastItem = items[items.length - 1]!;
  const narrowest = indent.length + markers[items.length - 1]!.length + 1;
  const lastWidth = Math.max(indentToClear(list, syntax), narrowest);
  const opening = lastItem.children[0];
  const canWiden =
    opening?.indent === 0 && opening.firstLine === lastItem.firstLine && lastWidth - narrowest < CODE_INDENT;
  // An empty item ends at the first blank line, whatever follows.
  const isEndedAnyway = !opening && (list.next?.firstLine ?? 0) > lastItem.lastLine + 1;
  const staysPut = staysInPlace(list, syntax) || (lastWidth > narrowest && !canWiden && !isEndedAnyway);

  items.forEach((item, index) => {
    const marker = markers[index]!;
    if (staysPut) return void (item.prefix = prefixInPlace(item, marker));
    const first = (indent + marker + " ".repeat(spacesAfterMarker(marker))).padEnd(
      item === lastItem && opening ? lastWidth : 0,
    );
    // Pandoc indents the content of an example by four, however long its label is.
    item.prefix = {
      first,
      rest: " ".repeat(marker.includes("@") ? CODE_INDENT : first.length),
    };
  });
}

/** `normalizeLists` as a value for `apply`. */
export function normalizeListsTransform({ bullet = "-" }: ListOptions = {}): Transform {
  return {
    visitors: ({ document }) => ({
      list(list) {
        if (isRestyled(list, document.syntax)) restyle(list, bullet, document.syntax);
      },
    }),
  };
}

/** Writes one bullet, numbers that run on from the first, and one space after each marker. */
export function normalizeLists(text: string, options: ListOptions & Options = {}): string {
  return apply(text, [normalizeListsTransform(options)], options);
}
