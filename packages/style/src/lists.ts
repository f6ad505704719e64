import { apply, type Options, type Transform } from "@mdfix/core";
import {
  assertOneOf,
  CODE_INDENT,
  forEachBlock,
  hasBlankLineAbove,
  hasTabsThatCount,
  type List,
  spacesAfterMarker,
  type Syntax,
} from "@mdfix/core/internal";
import { dependsOnColumn, holdsPrompt, keepsIndent, mayContinueRawMarkup } from "./columns";
import { dedent, keepsItemIndent } from "./indentation";
import { indentedByFour, keepHanging, type ListIndent, mayIndentByFour, prefixInPlace } from "./list-indent";
import { bulletFor, type ListNumbers, numberedMarkers } from "./list-markers";

/** How to write lists. */
export interface ListOptions {
  /** Default: `-`. */
  bullet?: "-" | "*" | "+" | "preserve";
  /** Default: `marker`. */
  indent?: ListIndent;
  /** Default: `auto`. */
  numbers?: ListNumbers;
}

/** The options, and what is known of one document. */
interface Layout extends Required<ListOptions> {
  readonly syntax: Syntax;
  readonly placements: Map<List, Placement>;
}

function isRestyled(list: List, { expandsTabsByColumn }: Syntax): boolean {
  // Even under a marker as wide, a lazy line would move.
  let hasTabs = false;
  if (expandsTabsByColumn)
    forEachBlock(list, (block) => (hasTabs ||= block.kind === "paragraph" && hasTabsThatCount(block.content)));
  return !hasTabs && !list.children.some((item) => item.isIgnored) && !holdsPrompt(list);
}

/** Whether the content of the list's items must stay in its columns, so that only markers as wide can be swapped. */
function staysInPlace(list: List, syntax: Syntax): boolean {
  return dependsOnColumn(list, syntax) || mayContinueRawMarkup(list, syntax);
}

/** `preserve` gives way only to a number that gains or loses a digit. */
function keepsColumns(list: List, { indent, numbers }: Layout): boolean {
  if (indent !== "preserve") return false;
  return (
    !list.isOrdered ||
    numberedMarkers(list, numbers).every(({ length }, index) => length === list.children[index]!.marker.length)
  );
}

/** Where a list's items go. */
interface Placement {
  readonly indent: string;
  /** The width of the last item's prefix. */
  readonly lastWidth: number;
  readonly staysPut: boolean;
}

/** `clearance` is the content indent that the last item needs, so that the block below does not fall into it. */
function place(list: List, clearance: number, layout: Layout): Placement {
  const { syntax } = layout;
  const indent = keepsIndent(list, syntax) ? " ".repeat(list.indent) : "";
  const lastItem = list.children[list.children.length - 1]!;
  const narrowest = indent.length + (list.isOrdered ? numberedMarkers(list, layout.numbers).at(-1)!.length : 1) + 1;
  const lastWidth = Math.max(clearance, narrowest);
  const opening = lastItem.children[0];
  const canWiden =
    opening?.indent === 0 && opening.firstLine === lastItem.firstLine && lastWidth - narrowest < CODE_INDENT;
  // An empty item ends at the first blank line, whatever follows.
  const isEndedAnyway = !opening && list.next !== undefined && hasBlankLineAbove(list.next);
  const staysPut =
    keepsColumns(list, layout) ||
    !isRestyled(list, syntax) ||
    staysInPlace(list, syntax) ||
    (lastWidth > narrowest && !canWiden && !isEndedAnyway);
  return { indent, lastWidth, staysPut };
}

/** Places a list and the indented lists right below it. Each depends on the next, so the last comes first. */
function placeRun(first: List, layout: Layout): Placement {
  const { syntax, placements } = layout;
  if (placements.has(first)) return placements.get(first)!;
  const run = [first];
  let below = first.next;
  for (; below?.kind === "list" && below.indent > 0; below = below.next) run.push(below);
  let clearance = !below || (!keepsItemIndent(below, layout.indent) && dedent(below, syntax)) ? 0 : below.indent + 1;
  for (const list of run.reverse()) {
    const placement = place(list, clearance, layout);
    placements.set(list, placement);
    clearance = placement.staysPut || placement.indent ? list.indent + 1 : 0;
  }
  return placements.get(first)!;
}

function restyle(list: List, layout: Layout): void {
  const { bullet, numbers, syntax } = layout;
  const items = list.children;
  const ownBullet = list.isOrdered ? "" : bulletFor(list, bullet === "preserve" ? items[0]!.marker : bullet);
  const markers = list.isOrdered ? numberedMarkers(list, numbers) : items.map(() => ownBullet);

  if (syntax.indentsItemsByFour) {
    items.forEach((item, index) => {
      const width = layout.indent === "preserve" ? item.markerWidth : 0;
      const first =
        `${" ".repeat(item.indent)}${markers[index]}${" ".repeat(spacesAfterMarker(markers[index]!))}`.padEnd(width);
      item.prefix = { first, rest: " ".repeat(CODE_INDENT), hanging: " ".repeat(Math.min(first.length, CODE_INDENT)) };
    });
    return;
  }

  const { indent, lastWidth, staysPut } = placeRun(list, layout);
  if (keepsColumns(list, layout) && items.every(({ marker }, index) => marker === markers[index])) return;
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
  if (layout.indent !== 4 || staysPut) return;
  const isAtEdge = (nested: List): boolean => {
    const placement = placeRun(nested, layout);
    return !placement.staysPut && placement.indent === "";
  };
  for (const item of items) if (mayIndentByFour(item, syntax, isAtEdge)) item.prefix = indentedByFour(item.prefix!);
}

/** `normalizeLists` as a value for `apply`. Put it after transforms that edit inline text. */
export function normalizeListsTransform({
  bullet = "-",
  indent = "marker",
  numbers = "auto",
}: ListOptions = {}): Transform {
  assertOneOf("bullet", bullet, ["-", "*", "+", "preserve"]);
  assertOneOf("list indent", String(indent), ["marker", "4", "preserve"]);
  assertOneOf("list numbering", numbers, ["auto", "ascending", "one", "preserve"]);
  return {
    visitors({ document: { syntax } }) {
      const layout: Layout = {
        bullet: syntax.extensions.fragmentedLists ? "preserve" : bullet,
        indent,
        numbers,
        syntax,
        placements: new Map(),
      };
      return {
        list(list) {
          if (isRestyled(list, syntax)) restyle(list, layout);
        },
        paragraph: indent === 4 && !syntax.indentsItemsByFour ? keepHanging : undefined,
      };
    },
  };
}

/** Writes one bullet, numbers that run on from the first, and one space after each marker. */
export function normalizeLists(text: string, options: ListOptions & Options = {}): string {
  return apply(text, [normalizeListsTransform(options)], options);
}
