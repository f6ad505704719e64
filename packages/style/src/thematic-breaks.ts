import { apply, type Block, type Options, parse, type Transform } from "@mdfix/core";
import { followsBlankLine, prefixOf, type ThematicBreak } from "@mdfix/core/internal";

/** How to write thematic breaks. */
export interface ThematicBreakOptions {
  /** Any valid rule, such as `***` or `- - -`. Default: `---`. */
  rule?: string;
}

/** Whether the rule shares its line with a bullet of the same character, which would become a part of it. */
function mergesWithBullet(block: ThematicBreak, rule: string): boolean {
  const { parent } = block;
  return parent?.kind === "listItem" && !block.previous && prefixOf(parent)!.first.includes(rule[0]!);
}

function hasBlankLineAbove(block: Block): boolean {
  return block.blankLinesBefore === undefined ? followsBlankLine(block) : block.blankLinesBefore > 0;
}

/** Whether dashes here would underline the text above, or open front matter. */
function isAmbiguousWithDashes(block: ThematicBreak): boolean {
  const { previous, parent } = block;
  if (!previous) {
    const isClosing = (other: Block): boolean => other !== block && other.kind === "thematicBreak";
    return (
      parent?.kind === "document" &&
      (parent.children.some(isClosing) || /^(?:---|\.\.\.)[ \t]*\r?$/m.test(parent.source.slice(block.end)))
    );
  }
  const isText = ["paragraph", "marker", "linkDefinition", "definition", "admonition"].includes(previous.kind);
  return isText && !hasBlankLineAbove(block);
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
    visitors: () => ({
      thematicBreak(block) {
        const isUnsafe = (text: string): boolean =>
          mergesWithBullet(block, text) || (/^-+$/.test(text) && isAmbiguousWithDashes(block));
        block.replacement = [rule, "***", "___"].find((text) => !isUnsafe(text));
      },
    }),
  };
}

/** Writes all thematic breaks alike. Where that form would mean something else, it writes `***`. */
export function normalizeThematicBreaks(text: string, options: ThematicBreakOptions & Options = {}): string {
  return apply(text, [normalizeThematicBreaksTransform(options)], options);
}
