import { apply, type Options, type Transform } from "@mdfix/core";
import {
  assertOneOf,
  CODE_INDENT,
  forEachBlock,
  hasBlankLineAbove,
  hasTabsThatCount,
  type List,
  type ListItem,
  type Prefix,
  prefixOf,
  spacesAfterMarker,
  type Syntax,
} from "@mdfix/core/internal";
import { dependsOnColumn, keepsIndent, mayContinueRawMarkup } from "./columns";
import { dedent } from "./indentation";
import { bulletFor, numberedMarkers } from "./list-markers";

/** How to write lists. */
export interface ListOptions {
  /** Default: `-`. */
  bullet?: "-" | "*" | "+" | "preserve";
}

function isRestyled(list: List, { expandsTabsByColumn }: Syntax): boolean {
  // Even under a marker as wide, a lazy line would move.
  let hasTabs = false;
  if (expandsTabsByColumn)
    forEachBlock(list, (block) => (hasTabs ||= block.kind === "paragraph" && hasTabsThatCount(block.content)));
  return !hasTabs && !list.children.some((item) => item.isIgnored);
}

/** Whether the content of the list's items must stay in its columns, so that only markers as wide can be swapped. */
function staysInPlace(list: List, syntax: Syntax): boolean {
  return dependsOnColumn(list, syntax) || mayContinueRawMarkup(list, syntax);
}

/** Where a list's items go. */
interface Placement {
  readonly indent: string;
  /** The width of the last item's prefix. */
  readonly lastWidth: number;
  readonly staysPut: boolean;
}

/** `clearance` is the content indent that the last item needs, so that the block below does not fall into it. */
function place(list: List, clearance: number, syntax: Syntax): Placement {
  const indent = keepsIndent(list, syntax) ? " ".repeat(list.indent) : "";
  const lastItem = list.children[list.children.length - 1]!;
  const narrowest = indent.length + (list.isOrdered ? numberedMarkers(list).at(-1)!.length : 1) + 1;
  const lastWidth = Math.max(clearance, narrowest);
  const opening = lastItem.children[0];
  const canWiden =
    opening?.indent === 0 && opening.firstLine === lastItem.firstLine && lastWidth - narrowest < CODE_INDENT;
  // An empty item ends at the first blank line, whatever follows.
  const isEndedAnyway = !opening && list.next !== undefined && hasBlankLineAbove(list.next);
  const staysPut =
    !isRestyled(list, syntax) || staysInPlace(list, syntax) || (lastWidth > narrowest && !canWiden && !isEndedAnyway);
  return { indent, lastWidth, staysPut };
}

/** Places a list and the indented lists right below it. Each depends on the next, so the last comes first. */
function placeRun(first: List, syntax: Syntax, placements: Map<List, Placement>): Placement {
  const run = [first];
  let below = first.next;
  for (; below?.kind === "list" && below.indent > 0; below = below.next) run.push(below);
  let clearance = !below || dedent(below, syntax) ? 0 : below.indent + 1;
  for (const list of run.reverse()) {
    const placement = place(list, clearance, syntax);
    placements.set(list, placement);
    clearance = placement.staysPut || placement.indent ? list.indent + 1 : 0;
  }
  return placements.get(first)!;
}

function prefixInPlace(item: ListItem, marker: string): Prefix {
  const { first, rest } = prefixOf(item)!;
  return { first: marker.length === item.marker.length ? first.replace(item.marker, marker) : first, rest };
}

function restyle(list: List, bullet: string, syntax: Syntax, placements: Map<List, Placement>): void {
  const items = list.children;
  const ownBullet = list.isOrdered ? "" : bulletFor(list, bullet === "preserve" ? items[0]!.marker : bullet);
  const markers = list.isOrdered ? numberedMarkers(list) : items.map(() => ownBullet);

  if (syntax.indentsItemsByFour) {
    items.forEach((item, index) => {
      const first = `${" ".repeat(item.indent)}${markers[index]} `;
      item.prefix = { first, rest: " ".repeat(CODE_INDENT), hanging: " ".repeat(Math.min(first.length, CODE_INDENT)) };
    });
    return;
  }

  const { indent, lastWidth, staysPut } = placements.get(list) ?? placeRun(list, syntax, placements);
  items.forEach((item, index) => {
    const marker = markers[index]!;
    if (staysPut) return void (item.prefix = prefixInPlace(item, marker));
    // Neighbours with the same marker share a prefix.
    if (index > 0 && marker === markers[index - 1] && item.next) return void (item.prefix = items[index - 1]!.prefix);
    const spaces = item.children[0]?.kind === "indentedCode" ? 1 : spacesAfterMarker(marker);
    const first = (indent + marker + " ".repeat(spaces)).padEnd(!item.next && item.children.length > 0 ? lastWidth : 0);
    // Pandoc indents the content of an example by four, however long its label is.
    item.prefix = {
      first,
      rest: " ".repeat(marker.includes("@") ? CODE_INDENT : first.length),
    };
  });
}

/** `normalizeLists` as a value for `apply`. */
export function normalizeListsTransform({ bullet = "-" }: ListOptions = {}): Transform {
  assertOneOf("bullet", bullet, ["-", "*", "+", "preserve"]);
  return {
    visitors({ document: { syntax } }) {
      const placements = new Map<List, Placement>();
      return {
        list(list) {
          if (isRestyled(list, syntax)) restyle(list, bullet, syntax, placements);
        },
      };
    },
  };
}

/** Writes one bullet, numbers that run on from the first, and one space after each marker. */
export function normalizeLists(text: string, options: ListOptions & Options = {}): string {
  return apply(text, [normalizeListsTransform(options)], options);
}
