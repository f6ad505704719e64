import type { PlainStyle } from "@mdfix/core/internal";
import { staysTogether } from "@mdfix/wrap/internal";
import type { FormatOptions } from "../config/format-options";

type Format = NonNullable<FormatOptions["format"]>;

/** A mark is safe only if neither kind of span is rewritten from it. */
function keptMarksOf({ emphasis = "*", strong }: Format): string {
  const wanted = [emphasis[0], (strong ?? emphasis)[0]];
  return (wanted.includes("_") ? "" : "*") + (wanted.includes("*") ? "" : "_");
}

/** A list that has the default layout keeps it under each `preserve`. */
function listsOf({
  wrap = "reflow",
  listIndent = "marker",
  listSpacing = "even",
  listNumbers = "auto",
}: Format): PlainStyle["lists"] {
  if (String(listIndent) === "4" || listNumbers === "one" || listNumbers === "ascending") return "none";
  return wrap === "reflow" && ![listIndent, listSpacing, listNumbers].includes("preserve") ? "all" : "tidy";
}

/** What `layoutFor` does to plain blocks, or nothing if that is more than a `PlainStyle` can say. */
export function plainStyleFor({ lineWidth = 80, format = {} }: FormatOptions): PlainStyle | undefined {
  const { wrap = "reflow", bullet = "-", blankLines, keepLayout, repairs, tabStops, tableIndent } = format;
  if (repairs?.length || tabStops === "normalize") return undefined;
  if (blankLines === "preserve" || keepLayout === "panache" || tableIndent) return undefined;
  if (wrap !== "reflow" && wrap !== "minimal" && wrap !== "preserve") return undefined;
  return {
    width: wrap === "preserve" ? Infinity : lineWidth,
    fills: wrap === "reflow",
    staysTogether,
    keptMarks: keptMarksOf(format),
    tidiesFences: format.fenceStyle !== "preserve",
    bullet: bullet === "preserve" ? undefined : bullet,
    lists: listsOf(format),
  };
}
