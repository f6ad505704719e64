import { Ranges } from "../text/sorted";
import { type Inline, isSolid } from "../tree/inline";

type Range = [start: number, end: number];

const SPACE_SENSITIVE_TAG = /^<(\/?)(code|tt|samp|kbd|pre|textarea|script|style)[\s>]/i;
const CODE_TAGS = ["code", "tt", "samp", "kbd"];

/** The stretches from `<code>` to `</code>` and the like. An unclosed `<pre>` runs to the end. */
function elementRanges(text: string, inlines: readonly Inline[]): { code: Range[]; preformatted: Range[] } {
  const ranges = { code: [] as Range[], preformatted: [] as Range[] };
  const open = new Map<string, number>();
  for (const { kind, start, end } of inlines) {
    const [, isClosing, written] = (kind === "html" && SPACE_SENSITIVE_TAG.exec(text.slice(start, end))) || [];
    if (!written) continue;
    const name = written.toLowerCase();
    const opened = open.get(name);
    if (!isClosing) open.set(name, opened ?? start);
    else if (open.delete(name)) ranges[CODE_TAGS.includes(name) ? "code" : "preformatted"].push([opened!, end]);
  }
  for (const [name, start] of open) if (!CODE_TAGS.includes(name)) ranges.preformatted.push([start, text.length]);
  return ranges;
}

/** The characters that no line may end before, as that would split an inline. */
export function solidRanges(text: string, inlines: readonly Inline[]): Ranges {
  const solid: Range[] = [];
  let hasHtml = false;
  for (const inline of inlines) {
    // A box that ends its line is no task's.
    if (isSolid(inline)) solid.push([inline.start, inline.kind === "taskMarker" ? inline.end + 1 : inline.end]);
    hasHtml ||= inline.kind === "html";
  }
  return Ranges.of(hasHtml ? [solid, ...Object.values(elementRanges(text, inlines))].flat() : solid);
}

/** How much of the white space in each part of a text means something. */
export interface SpaceSensitivity {
  /** Line breaks, indentation and spaces all stay. */
  readonly verbatim: Ranges;
  /** Spaces stay, and a line break is one more. */
  readonly code: Ranges;
  readonly hardBreaks: Ranges;
}

/** Finds the parts of a text whose white space must not be collapsed. */
export function spaceSensitivity(text: string, inlines: readonly Inline[]): SpaceSensitivity {
  const { code, preformatted: verbatim } = elementRanges(text, inlines);
  const hardBreaks: Range[] = [];
  for (const inline of inlines) {
    const { kind, start, end } = inline;
    if (kind === "hardBreak") hardBreaks.push([start, end]);
    else if (kind === "link" || kind === "image") {
      const hasLinesInTitle = inline.target!.form === "inline" && inline.target!.destination!.title?.includes("\n");
      (hasLinesInTitle ? verbatim : code).push([inline.contentEnd, end]);
    }
    // `%` starts a TeX comment, which the line break ends.
    else if (kind === "math") (text.slice(start, end).includes("%") ? verbatim : code).push([start, end]);
    else if (kind === "code" || kind === "inlineChunk" || kind === "wikilink" || kind === "footnoteReference")
      code.push([start, end]);
    else if (isSolid(inline) && kind !== "escape") verbatim.push([start, end]);
  }
  return { verbatim: Ranges.of(verbatim), code: Ranges.of(code), hardBreaks: Ranges.of(hardBreaks) };
}
