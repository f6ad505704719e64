import { apply, type Block, type Options, type Transform } from "@mdfix/core";
import {
  blankLinesOf,
  assertOneOf,
  type Container,
  followsBlankLine,
  isFollowedAtOnce,
  lastDescendant,
  type Syntax,
} from "@mdfix/core/internal";
import { blankLinesBetween } from "./gaps";

/** How to space blocks. */
export interface BlankLineOptions {
  /** `collapse` makes each run of blank lines one, and `preserve` keeps its length. Default: `collapse`. */
  blankLines?: "collapse" | "preserve";
  /** `even` parts all items of a loose list by a blank line, and `preserve` adds none in a list. Default: `even`. */
  listSpacing?: "even" | "preserve";
}

/** Whether the line, as the first of all, would start front matter or a title block. */
function wouldOpenMetadata(line: string, { extensions }: Syntax): boolean {
  return (
    line === "+++" ||
    (extensions.pandocTitleBlock && line.startsWith("%")) ||
    (extensions.mmdTitleBlock && line.includes(":"))
  );
}

/** Whether the block may move up to the first line of its container. */
function mayMoveUp(block: Block, syntax: Syntax): boolean {
  const { kind } = block.parent!;
  if (block.isIgnored) return false;
  if (kind === "blockquote") return true;
  if (syntax.spacesAtBlockEnd === "shown" && block.parent!.kind === "document" && /^[ \t]/.test(block.parent!.source))
    return false;
  if (kind === "document") return "children" in block || !wouldOpenMetadata(block.lines[0]!.text, syntax);
  // The bullets of `- - *` were chosen so as to make no rule, for want of text after them.
  if (block.parent!.parent!.parent?.kind === "listItem" && !block.parent!.parent!.previous) return false;
  // Behind a bullet, indentation that stays would widen the item.
  if (syntax.mindsIndent && block.indent > 0) return false;
  // After a bullet, `[x]` is a task's box, and more marks can make a rule.
  return !syntax.mindsTextBelowMarker && block.kind === "paragraph" && /^[^-*_[]/.test(block.content.text);
}

function space(container: Container, adds: boolean, keepsCount: boolean, syntax: Syntax): void {
  const spacing = { adds, keepsCount };
  const { children } = container;
  for (let i = 0; i < children.length; i++) {
    const block = children[i]!;
    const { previous } = block;
    if (!previous) {
      if (block.firstLine > container.firstLine && mayMoveUp(block, syntax)) block.blankLinesBefore = 0;
    } else {
      block.blankLinesBefore = blankLinesBetween(previous, block, syntax, spacing) ?? block.blankLinesBefore;
    }
  }
}

function trimEnd(container: Container, syntax: Syntax): void {
  const last = container.children.at(-1);
  if (last && lastDescendant(last).isIgnored) return;
  if (last && blankLinesOf(syntax).countsLinesBelow(last) && container.lastLine > last.lastLine + 1) return;
  if (container.kind === "document") container.endsLastLine = true;
  // A lone `>` at the end keeps the text below from continuing the quote.
  if (!isFollowedAtOnce(container)) container.blankLinesAtEnd = 0;
}

/** `normalizeBlankLines` as a value for `apply`. Put it after the transform for tables. */
export function normalizeBlankLinesTransform({
  blankLines = "collapse",
  listSpacing = "even",
}: BlankLineOptions = {}): Transform {
  assertOneOf("blank-line style", blankLines, ["collapse", "preserve"]);
  assertOneOf("list spacing", listSpacing, ["even", "preserve"]);
  const keepsCount = blankLines === "preserve";
  return {
    visitors({ document: { syntax } }) {
      const part = (container: Container): void => space(container, true, keepsCount, syntax);
      const partAndTrim = (container: Container): void => {
        part(container);
        trimEnd(container, syntax);
      };
      return {
        document: partAndTrim,
        blockquote: syntax.spacesAtBlockEnd === "shown" ? part : partAndTrim,
        admonition: part,
        div: part,
        footnoteDefinition: part,
        definition: (definition) => space(definition, false, keepsCount, syntax),
        table(table) {
          // Standing first, a header such as `2) a | b` that stays as written would start a list.
          if (!table.replacement && !followsBlankLine(table) && /^[^|\p{L}]/u.test(table.lines[0]!.text))
            table.blankLinesBefore = undefined;
        },
        list(list) {
          const isLoose = listSpacing === "even" && blankLinesOf(syntax).isPlainlyLoose(list);
          space(list, isLoose, keepsCount, syntax);
          for (const item of list.children) if (!item.isIgnored) space(item, isLoose, keepsCount, syntax);
        },
      };
    },
  };
}

/** Puts one blank line between blocks, except in tight lists, and ends the text with one line ending. */
export function normalizeBlankLines(text: string, options: BlankLineOptions & Options = {}): string {
  return apply(text, [normalizeBlankLinesTransform(options)], options);
}
