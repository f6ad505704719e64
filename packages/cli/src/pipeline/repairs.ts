import type { Transform } from "@mdfix/core";
import { attachOrphanSpecifiersTransform, moveChunkOptionsTransform } from "@mdfix/fences";
import { convertHtmlTablesTransform } from "@mdfix/html-tables";
import {
  braceInlineCodeTransform,
  convertFootnotesTransform,
  renumberListsTransform,
  repairCodeEmphasisTransform,
  repairHeadingsTransform,
  replaceEllipsisTransform,
} from "@mdfix/style";
import { repairTablesTransform, type TableLayoutOptions } from "@mdfix/tables";
import type { Repair } from "../config/repairs";

/** In the order in which they run: blocks before the text in them, and footnotes while their numbers are as written. */
const TRANSFORMS: Record<Repair, (tables: TableLayoutOptions) => Transform> = {
  fences: attachOrphanSpecifiersTransform,
  "html-tables": convertHtmlTablesTransform,
  tables: repairTablesTransform,
  headings: repairHeadingsTransform,
  "code-emphasis": repairCodeEmphasisTransform,
  ellipsis: replaceEllipsisTransform,
  footnotes: convertFootnotesTransform,
  renumber: renumberListsTransform,
  "chunk-options": moveChunkOptionsTransform,
  "inline-code": braceInlineCodeTransform,
};

/** The transforms for the named repairs, in their fixed order. */
export function repairsFor(names: readonly Repair[], tables: TableLayoutOptions = {}): Transform[] {
  const order = Object.keys(TRANSFORMS) as Repair[];
  const unknown = names.find((name) => !order.includes(name));
  if (unknown !== undefined) throw new RangeError(`Unknown repair "${unknown}"; use ${order.join(", ")}`);
  return order.filter((name) => names.includes(name)).map((name) => TRANSFORMS[name](tables));
}
