/** What an inline is. Text and soft line breaks have no node: they are what lies between the nodes. */
export type InlineKind =
  | "attributes"
  | "autolink"
  | "bareUrl"
  /** `[text]` or `[text][label]` that has no definition, and so is text. */
  | "brackets"
  | "citation"
  | "code"
  | "crossReference"
  | "displayMath"
  | "email"
  | "emoji"
  | "emphasis"
  | "entity"
  | "escape"
  | "footnoteReference"
  | "hardBreak"
  | "html"
  | "image"
  /** Code that knitr or Quarto runs: `r 1 + 1`. */
  | "inlineChunk"
  | "inlineNote"
  | "jsx"
  /** bookdown's `(\#label)`. */
  | "label"
  | "link"
  | "mark"
  | "math"
  | "rawTex"
  | "span"
  | "strikethrough"
  | "strong"
  | "subscript"
  | "superscript"
  | "taskMarker"
  | "templateTag"
  | "textReference"
  | "wikilink";

/** Where a link leads, as written: escapes and entities are not decoded. */
export interface Destination {
  readonly url: string;
  /** With its quotes or parentheses. */
  readonly title: string | undefined;
}

/** How a link, an image or a pair of brackets names its target. */
export interface Target {
  readonly form: "inline" | "full" | "collapsed" | "shortcut";
  /** The label as written; empty in the inline form. */
  readonly label: string;
  readonly destination: Destination | undefined;
}

/**
 * A range of a `Content`'s text. Inlines form a flat list, ordered by start with the outer one first, so that
 * nothing which reads them has to recurse.
 */
export class Inline {
  target: Target | undefined = undefined;
  /**
   * An overlay marks text that only some renderers read as syntax, such as a template tag on GitHub. The inlines
   * in it are parsed all the same, and may cross its ends.
   */
  isOverlay = false;
  /** Whether one of its marks lies in an overlay, so that it may be no markup at all. */
  isShadowed = false;

  constructor(
    readonly kind: InlineKind,
    readonly start: number,
    readonly end: number,
    /** The offset after the opening mark. */
    readonly contentStart: number,
    /** The offset of the closing mark. */
    readonly contentEnd: number,
  ) {}
}

/** Whether the inline's content is Markdown, and so may hold other inlines. */
export function holdsInlines({ kind }: Inline): boolean {
  switch (kind) {
    case "emphasis":
    case "image":
    case "inlineNote":
    case "link":
    case "mark":
    case "span":
    case "strikethrough":
    case "strong":
      return true;
    default:
      return false;
  }
}

/** The inlines that keep their lines, with the indentation. */
export const RAW_KINDS: readonly string[] = ["html", "jsx", "rawTex", "displayMath", "templateTag", "attributes"];

const byEnd = new WeakMap<readonly Inline[], Map<number, Inline>>();

/** The outermost inline that ends at the offset. The list is indexed on first use. */
export function inlineEndingAt(inlines: readonly Inline[], offset: number): Inline | undefined {
  let index = byEnd.get(inlines);
  if (!index) byEnd.set(inlines, (index = new Map(inlines.toReversed().map((inline) => [inline.end, inline]))));
  return index.get(offset);
}

/** Whether no line may be broken inside the inline. */
export function isSolid(inline: Inline): boolean {
  return holdsInlines(inline) ? inline.target !== undefined : inline.kind !== "brackets";
}

/** The index of the first inline that starts at or after the offset. */
export function indexOfInlineFrom(inlines: readonly Inline[], offset: number): number {
  let low = 0;
  let high = inlines.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (inlines[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
