import type { Block } from "@mdfix/core";
import { blankLinesOf, endsIn, isDefinition, lastDescendant, type Syntax } from "@mdfix/core/internal";

/** A comment that tells some tool about the line below it. */
const DIRECTIVE = /^<!--.*(?:next-line|disable-line|\bignore\b)/;

/** How to space the blocks of one container. */
export interface Spacing {
  /** Whether blocks that touch get a blank line. */
  readonly adds: boolean;
  /** Whether a run of blank lines keeps its length. */
  readonly keepsCount: boolean;
}

function isSiteSyntax(block: Block): boolean {
  const { kind } = block;
  return (kind === "marker" && block.role !== "div") || kind === "admonition" || kind === "definition";
}

function isDivFence(block: Block): boolean {
  return block.kind === "marker" && block.role === "div";
}

/** Whether authors keep the two blocks together, whatever a blank line between them would render to. */
function belongTogether(above: Block, below: Block): boolean {
  if (endsIn(above, isSiteSyntax) || isSiteSyntax(below) || below.continuesParagraph) return true;
  if (isDivFence(above) || isDivFence(below)) return true;
  if (above.kind === "html") return DIRECTIVE.test(above.lines[0]!.text);
  return isDefinition(above) && (below.kind === above.kind || below.kind === "footnoteDefinition");
}

/** The blank lines to write between two blocks, or nothing if they stay byte for byte. */
export function blankLinesBetween(
  above: Block,
  below: Block,
  syntax: Syntax,
  { adds, keepsCount }: Spacing,
): number | undefined {
  if (below.isIgnored || lastDescendant(above).isIgnored || blankLinesOf(syntax).isFixedGap(above, below))
    return undefined;
  const written = below.firstLine - above.lastLine - 1;
  if (written > 0) return keepsCount ? written : 1;
  return adds && !belongTogether(above, below) && blankLinesOf(syntax).mayPart(above, below, syntax.extensions)
    ? 1
    : undefined;
}
