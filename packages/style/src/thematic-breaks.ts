import { apply, type Block, type Options, parse, type Transform } from "@mdfix/core";
import type { Syntax, ThematicBreak } from "@mdfix/core/internal";
import { hasBlankLineAbove, isFollowedAtOnce } from "./gaps";

/** How to write thematic breaks. */
export interface ThematicBreakOptions {
  /** Any valid rule, such as `***` or `- - -`. Default: `---`. */
  rule?: string;
}

/** Whether dashes here would underline the text above, or open front matter. */
function isAmbiguousWithDashes(block: ThematicBreak, { reader }: Syntax): boolean {
  const { previous, parent } = block;
  // Right above text, Pandoc takes dashes for the start of a table or of YAML.
  if (reader === "pandoc" && isFollowedAtOnce(block)) return true;
  if (!previous) {
    const isClosing = (other: Block): boolean =>
      other.kind === "thematicBreak"
        ? other !== block
        : other.kind === "fencedCode" && other.body.some(({ text }) => text === "---");
    return parent?.kind === "document" && parent.children.some(isClosing);
  }
  const isText = ["paragraph", "marker", "linkDefinition", "definition", "admonition"].includes(previous.kind);
  return (isText || reader !== "commonmark") && !hasBlankLineAbove(block);
}

/** `normalizeThematicBreaks` as a value for `apply`. Put it after the transforms for lists and blank lines. */
export function normalizeThematicBreaksTransform({ rule = "---" }: ThematicBreakOptions = {}): Transform {
  if (
    rule !== rule.trim() ||
    parse(rule)
      .children.map(({ kind }) => kind)
      .join() !== "thematicBreak"
  ) {
    throw new RangeError(`"${rule}" is no thematic break; use three or more of one of -, * and _`);
  }
  return {
    visitors: ({ document }) => ({
      thematicBreak(block) {
        // On the line of a bullet, a rule of the same character would take the bullet in.
        const { parent, previous } = block;
        if (parent?.kind === "listItem" && !previous && parent.marker.length === 1) return;
        block.replacement = rule.startsWith("-") && isAmbiguousWithDashes(block, document.syntax) ? "***" : rule;
      },
    }),
  };
}

/** Writes all thematic breaks alike. Where that form would mean something else, it writes `***`. */
export function normalizeThematicBreaks(text: string, options: ThematicBreakOptions & Options = {}): string {
  return apply(text, [normalizeThematicBreaksTransform(options)], options);
}
