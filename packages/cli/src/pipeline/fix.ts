import { apply, type Options, type Transform } from "@mdfix/core";
import { compressFencesTransform } from "@mdfix/fences";
import { normalizeHeadingsTransform, normalizeThematicBreaksTransform } from "@mdfix/style";
import { formatTablesTransform, type RepairTablesOptions } from "@mdfix/tables";
import type { FormatOptions } from "../config/format-options";
import { REPAIR_NAMES, type Repair } from "../config/repairs";
import { wrapLikeMdtablefixTransform } from "./kept-layout/mdtablefix";
import { repairsFor } from "./repairs";

/** What to do besides mending tables. */
export type Fixes = Partial<Record<Exclude<Repair, "tables" | "html-tables"> | "wrap" | "breaks", boolean>>;

const LONG_RULE = "_".repeat(70);
const TABLE_LAYOUT: RepairTablesOptions = { style: "padded", keepWidths: true, padRows: true };

/** A heading that is ATX already keeps its spacing and closing marks. */
const setextToAtx: Transform = {
  visitors(context) {
    const { heading: toAtx } = normalizeHeadingsTransform().visitors(context);
    return { heading: (heading) => (heading.lines.length > 1 ? toAtx?.(heading) : undefined) };
  },
};

/** Mends and aligns tables, makes the chosen fixes, and leaves every other byte alone, as mdtablefix does. */
export function fix(text: string, fixes: Fixes, options: FormatOptions & Options): string {
  const repairs = REPAIR_NAMES.filter((name) => name === "tables" || name === "html-tables" || fixes[name]);
  const transforms = [
    ...repairsFor(repairs, TABLE_LAYOUT),
    ...(fixes.fences ? [compressFencesTransform()] : []),
    ...(fixes.breaks ? [normalizeThematicBreaksTransform({ rule: LONG_RULE })] : []),
    ...(fixes.headings ? [setextToAtx] : []),
    formatTablesTransform(TABLE_LAYOUT),
    ...(fixes.wrap ? [wrapLikeMdtablefixTransform(options.lineWidth)] : []),
  ];
  return apply(text, transforms, options);
}
