import type { Block } from "@mdfix/core";
import { blockAfter, followsBlankLine, lastDescendant, type List, type Syntax } from "@mdfix/core/internal";

/** A comment that tells some tool about the line below it. */
const DIRECTIVE = /^<!--.*(?:next-line|disable-line|\bignore\b)/;

function isSiteSyntax(block: Block): boolean {
  const { kind } = block;
  return (kind === "marker" && block.role !== "div") || kind === "admonition" || kind === "definition";
}

function isDefinition({ kind }: Block): boolean {
  return kind === "linkDefinition" || kind === "footnoteDefinition";
}

function isDivFence(block: Block): boolean {
  return block.kind === "marker" && block.role === "div";
}

/** Whether blank lines below the block would become a part of it. */
function swallowsBlankLines(block: Block): boolean {
  const last = lastDescendant(block);
  return (last.kind === "fencedCode" && !last.isClosed) || (last.kind === "html" && last.isUnclosed);
}

function endsIn(block: Block, test: (block: Block) => boolean): boolean {
  return test(block) || ("children" in block && block.children.length > 0 && endsIn(block.children.at(-1)!, test));
}

/**
 * On GitHub, a blank line with spaces on it ends a footnote and an empty one does not; and the blank lines below
 * a definition in a list item decide whether the item goes on, and whether its list is loose.
 */
function isDisputedGap(above: Block, below: Block): boolean {
  const couldJoinFootnote = below.kind === "indentedCode" || swallowsBlankLines(above);
  if (couldJoinFootnote && endsIn(above, ({ kind }) => kind === "footnoteDefinition")) return true;
  const last = lastDescendant(above);
  if (above.kind === "linkDefinition" && above.parent!.kind === "listItem") return below.firstLine > above.lastLine + 2;
  return (
    last.kind === "linkDefinition" &&
    last !== above &&
    last.parent!.kind === "listItem" &&
    (!last.previous || below.firstLine !== above.lastLine + 2)
  );
}

/** For MDX, the `>` lines below a quoted list can make it loose: two always, and one above a list or quote. */
export function countsLinesBelow(block: Block, { extensions }: Syntax): boolean {
  return extensions.jsx && block.kind === "list" && block.parent!.kind === "blockquote";
}

/** Whether the blank lines between two blocks must stay byte for byte. */
export function isFixedGap(above: Block, below: Block, syntax: Syntax): boolean {
  const { reader } = syntax;
  if (below.isIgnored || lastDescendant(above).isIgnored) return true;
  if (countsLinesBelow(above, syntax) && ("children" in below || below.firstLine > above.lastLine + 2)) return true;
  if (reader === "commonmark") return isDisputedGap(above, below);
  if (reader === "python-markdown")
    return below.kind === "indentedCode" && endsIn(above, ({ kind }) => kind === "footnoteDefinition");
  // With only one blank line above it, `: text` would be a definition.
  return below.kind === "paragraph" && !below.captionOf && /^[:~](?:\s|$)/.test(below.content.text);
}

function startsEmpty(block: Block): boolean {
  return "children" in block && (!block.children[0] || startsEmpty(block.children[0]));
}

function mayPartInCommonMark(above: Block, below: Block, { extensions }: Syntax): boolean {
  // For MDX, an empty item or quote continues the text above it at any depth.
  if (extensions.jsx && startsEmpty(below)) return false;
  // Right above a table, GitHub reads `\|` as in a cell.
  if (below.kind === "table" && above.kind === "paragraph" && above.content.text.includes("\\|")) return false;
  // For GitHub, a blank line above an item's last definitions ends that item, which makes the list around it loose.
  if (below.kind === "linkDefinition" && below.parent!.kind === "listItem") return false;
  return !swallowsBlankLines(above) && !(above.kind === "html" && DIRECTIVE.test(above.lines[0]!.text));
}

/** Most blank lines change what Python-Markdown reads, as it works on the chunks between them. */
function mayPartInPythonMarkdown(above: Block, below: Block): boolean {
  if (above.kind === "frontMatter") return true;
  if (above.parent!.kind === "listItem") return false;
  const startsChunk = !above.previous || hasBlankLineAbove(above);
  const splitsChunk = below.kind === "heading" || below.kind === "thematicBreak";
  return (above.kind === "heading" || (splitsChunk && above.kind === "paragraph")) && startsChunk;
}

function isChunk(block: Block): boolean {
  return block.kind === "fencedCode" && /^\{+\w+\}/.test(block.info);
}

function mayPartInPandoc(above: Block, below: Block, { extensions }: Syntax): boolean {
  // Unless knitr takes it away first, Pandoc reads a chunk as a part of the text around it.
  if (!extensions.executableCode && (isChunk(below) || isChunk(above))) return false;
  const last = lastDescendant(above);
  // Two spaces right above another block are a hard break.
  if (last.kind === "textTable" || (last.kind === "paragraph" && last.content.end < last.end - 1)) return false;
  // Text right above a block is no paragraph, unless that block is code or the list is loose anyway.
  if (above.kind === "paragraph" && below.kind !== "fencedCode" && above.parent!.kind !== "listItem") return false;
  return !(below.kind === "paragraph" && /^[:~]/.test(below.content.text) && !below.captionOf);
}

/** Whether a blank line may be put between two blocks that touch. */
export function mayPart(above: Block, below: Block, syntax: Syntax): boolean {
  const { reader } = syntax;
  if (endsIn(above, isSiteSyntax) || isSiteSyntax(below)) return false;
  if (isDivFence(above) || isDivFence(below) || below.continuesParagraph) return false;
  if (isDefinition(above) && (below.kind === above.kind || below.kind === "footnoteDefinition")) return false;
  if (reader === "commonmark") return mayPartInCommonMark(above, below, syntax);
  if (reader === "python-markdown") return mayPartInPythonMarkdown(above, below);
  return mayPartInPandoc(above, below, syntax);
}

/** Whether every renderer takes the list for loose, so that more blank lines change nothing. */
export function isPlainlyLoose({ children: items }: List, { reader }: Syntax): boolean {
  if (reader === "python-markdown") return false;
  // An element or an environment may take the paragraphs in, and even the next items.
  const isRaw = (block: Block): boolean => block.isIgnored || (block.kind === "marker" && block.role !== "term");
  if (reader === "pandoc" && items.some(({ children }) => children.some(isRaw))) return false;
  const isPlainGap = (block: Block): boolean => {
    if (!followsBlankLine(block)) return false;
    const above = block.previous!;
    // Pandoc only looks for a blank line below one of the items' own paragraphs.
    if (reader === "pandoc")
      return !isDefinition(block) && (above.kind === "listItem" ? above.children.at(-1) : above)?.kind === "paragraph";
    const last = lastDescendant(above);
    return (
      !last.isIgnored &&
      !isDefinition(block) &&
      !endsIn(above, isDefinition) &&
      last.kind !== "thematicBreak" &&
      last.kind !== "table"
    );
  };
  return items.some((item) => isPlainGap(item) || item.children.some(isPlainGap));
}

/** Whether the output has a blank line between the block and the sibling before it. */
export function hasBlankLineAbove(block: Block): boolean {
  return block.blankLinesBefore === undefined ? followsBlankLine(block) : block.blankLinesBefore > 0;
}

/** Whether the next block in the output stands right below this one. */
export function isFollowedAtOnce(block: Block): boolean {
  const next = blockAfter(block);
  return next !== undefined && !hasBlankLineAbove(next);
}
