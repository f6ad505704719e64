import { apply, type Block, type Document, type Options, parse, type Transform } from "@mdfix/core";
import {
  columnsBefore,
  forEachBlock,
  hasBlankLineAbove,
  isFollowedAtOnce,
  type Syntax,
  type ThematicBreak,
} from "@mdfix/core/internal";

/** How to write thematic breaks. */
export interface ThematicBreakOptions {
  /** Any valid rule, such as `***` or `- - -`, or `line-width` for dashes up to `width`. Default: `---`. */
  rule?: string;
  /** For `line-width`, in columns, the prefixes of lists and quotes included. Default: 80. */
  width?: number;
}

/** Whether dashes here would underline the text above, or open front matter. */
function isAmbiguousWithDashes(block: ThematicBreak, syntax: Syntax): boolean {
  const { previous, parent } = block;
  if (!!syntax.opensTableWithDashes && isFollowedAtOnce(block)) return true;
  if (!previous) {
    const isClosing = (other: Block): boolean =>
      other.kind === "thematicBreak"
        ? other !== block
        : "lines" in other && other.kind !== "heading" && other.lines.some(({ text }) => text === "---");
    return parent?.kind === "document" && parent.children.some(isClosing);
  }
  const isText = ["paragraph", "marker", "linkDefinition", "definition", "admonition"].includes(previous.kind);
  return (isText || !!syntax.underlinesAnyLine) && !hasBlankLineAbove(block);
}

/** The offset of the first dashes right above text. A table starts there if later dashes close it. */
function firstOpenDashes(document: Document): number {
  let first = Infinity;
  forEachBlock(document, (block) => {
    const mayOpen = block.kind === "marker" || (block.kind === "thematicBreak" && isFollowedAtOnce(block));
    if (mayOpen && /^-[- ]*$/.test(block.lines[0]!.text)) first = Math.min(first, block.start);
  });
  return first;
}

function isRule(text: string): boolean {
  const [first, second] = parse(text).children;
  return text === text.trim() && first?.kind === "thematicBreak" && !second;
}

/** `normalizeThematicBreaks` as a value for `apply`. Put it after the transforms for lists and blank lines. */
export function normalizeThematicBreaksTransform({ rule = "---", width = 80 }: ThematicBreakOptions = {}): Transform {
  if (rule !== "---" && rule !== "line-width" && !isRule(rule)) {
    throw new RangeError(`"${rule}" is no thematic break; use three or more of one of -, * and _`);
  }
  return {
    visitors({ document }) {
      const { syntax } = document;
      let openDashes: number | undefined;
      const isAmbiguous = (block: ThematicBreak): boolean =>
        isAmbiguousWithDashes(block, syntax) ||
        (!!syntax.opensTableWithDashes &&
          (openDashes ??= firstOpenDashes(document)) < block.start &&
          !block.lines[0]!.text.startsWith("-"));
      return {
        thematicBreak(block) {
          // On the line of a bullet, a rule of the same character would take the bullet in.
          const { parent, previous } = block;
          if (parent?.kind === "listItem" && !previous && parent.marker.length === 1) return;
          if (syntax.readsChunks && previous && !hasBlankLineAbove(block)) return;
          const text = rule === "line-width" ? "---".padEnd(width - columnsBefore(block).first, "-") : rule;
          block.replacement = text.startsWith("-") && isAmbiguous(block) ? "***" : text;
        },
      };
    },
  };
}

/** Writes all thematic breaks alike. Where that form would mean something else, it writes `***`. */
export function normalizeThematicBreaks(text: string, options: ThematicBreakOptions & Options = {}): string {
  return apply(text, [normalizeThematicBreaksTransform(options)], options);
}
