import { apply, type Block, type Options, type Transform } from "@mdfix/core";
import { type Container, followsBlankLine, lastDescendant, type List } from "@mdfix/core/internal";

/** How to space blocks. */
export interface BlankLineOptions {
  /** `collapse` makes each run of blank lines one, and `preserve` keeps its length. Default: `collapse`. */
  blankLines?: "collapse" | "preserve";
}

/** A comment that tells some tool about the line below it. */
const DIRECTIVE = /^<!--.*(?:-ignore|next-line|disable-line|\bignore\b)/;

function isSiteSyntax({ kind }: Block): boolean {
  return kind === "marker" || kind === "admonition" || kind === "definition";
}

/** Whether blank lines below the block would become a part of it. */
function swallowsBlankLines(block: Block): boolean {
  const last = lastDescendant(block);
  return (last.kind === "fencedCode" && !last.isClosed) || (last.kind === "html" && last.isUnclosed);
}

/** Whether the blank lines between two blocks must stay byte for byte. */
function isFixedGap(above: Block, below: Block): boolean {
  // On GitHub, a blank line with spaces on it ends a footnote and an empty one does not.
  const endsFootnote = above.kind === "footnoteDefinition" && below.indent > 0;
  return below.isIgnored || lastDescendant(above).isIgnored || endsFootnote;
}

/** Whether two blocks that touch should go on touching. */
function belongTogether(above: Block, below: Block): boolean {
  if (isSiteSyntax(lastDescendant(above)) || isSiteSyntax(above) || isSiteSyntax(below)) return true;
  if (swallowsBlankLines(above)) return true;
  switch (above.kind) {
    case "linkDefinition":
      // GitHub shows a definition right above a table as text.
      return below.kind === "linkDefinition" || below.kind === "table" || below.kind === "footnoteDefinition";
    case "footnoteDefinition":
      return below.kind === "footnoteDefinition";
    case "html":
      return DIRECTIVE.test(above.lines[0]!.text);
    case "paragraph":
      // There it also reads `\|` as in a cell.
      return below.kind === "table" && above.content.text.includes("\\|");
    default:
      return false;
  }
}

function isDefinition({ kind }: Block): boolean {
  return kind === "linkDefinition" || kind === "footnoteDefinition";
}

/** Renderers disagree on whether a blank line next to a definition or an unclosed block makes a list loose. */
function isPlainlyLoose({ children: items }: List): boolean {
  const isPlainGap = (block: Block): boolean => {
    if (!followsBlankLine(block)) return false;
    const above = lastDescendant(block.previous!);
    return (
      !isDefinition(block) &&
      !isDefinition(above) &&
      !isDefinition(block.previous!) &&
      above.kind !== "thematicBreak" &&
      above.kind !== "table"
    );
  };
  return items.some((item) => isPlainGap(item) || item.children.some(isPlainGap));
}

/** Whether the block may move up to the line of its container's marker. */
function mayJoinMarker(block: Block): boolean {
  const { kind } = block.parent!;
  if (kind === "document" || kind === "blockquote")
    return !(block.kind === "marker" && kind === "document" && block.role === "text");
  // After a bullet, `[x]` is a task's box, and more marks can make a rule.
  return block.kind === "paragraph" && /^[^-*[]/.test(block.content.text) && block.indent === 0;
}

function space(container: Container, addsBlankLines: boolean, keepsCount: boolean): void {
  const { children } = container;
  for (let i = 0; i < children.length; i++) {
    const block = children[i]!;
    const { previous } = block;
    if (!previous) {
      if (block.firstLine > container.firstLine && !block.isIgnored && mayJoinMarker(block)) block.blankLinesBefore = 0;
    } else if (!isFixedGap(previous, block)) {
      const written = block.firstLine - previous.lastLine - 1;
      if (written > 0) block.blankLinesBefore = keepsCount ? written : 1;
      else if (addsBlankLines && !belongTogether(previous, block)) block.blankLinesBefore = 1;
    }
  }
}

/** `normalizeBlankLines` as a value for `apply`. */
export function normalizeBlankLinesTransform({ blankLines = "collapse" }: BlankLineOptions = {}): Transform {
  const keepsCount = blankLines === "preserve";
  const spaceAndTrim = (container: Container): void => {
    space(container, true, keepsCount);
    const last = container.children.at(-1);
    if (last && lastDescendant(last).isIgnored) return;
    if (container.kind === "document") container.endsLastLine = true;
    // A lone `>` at the end keeps the text below from continuing the quote.
    if (container.kind === "document" || !isFollowedAtOnce(container)) container.blankLinesAtEnd = 0;
  };
  return {
    visitors: () => ({
      document: spaceAndTrim,
      blockquote: spaceAndTrim,
      footnoteDefinition: (note) => space(note, true, keepsCount),
      list(list) {
        const isLoose = isPlainlyLoose(list);
        space(list, isLoose, keepsCount);
        for (const item of list.children) if (!item.isIgnored) space(item, isLoose, keepsCount);
      },
    }),
  };
}

/** Whether the next block in the output stands right below this one. */
function isFollowedAtOnce(block: Block): boolean {
  while (!block.next && block.parent) block = block.parent;
  const { next } = block;
  return next !== undefined && !(next.blankLinesBefore ?? followsBlankLine(next));
}

/** Puts one blank line between blocks, except in tight lists, and ends the text with one line ending. */
export function normalizeBlankLines(text: string, options: BlankLineOptions & Options = {}): string {
  return apply(text, [normalizeBlankLinesTransform(options)], options);
}
