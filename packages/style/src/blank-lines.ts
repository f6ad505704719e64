import { apply, type Block, type Options, type Transform } from "@mdfix/core";
import { assertOneOf, type Container, followsBlankLine, lastDescendant, type Syntax } from "@mdfix/core/internal";
import { countsLinesBelow, isFixedGap, isFollowedAtOnce, isPlainlyLoose, mayPart } from "./gaps";

/** How to space blocks. */
export interface BlankLineOptions {
  /** `collapse` makes each run of blank lines one, and `preserve` keeps its length. Default: `collapse`. */
  blankLines?: "collapse" | "preserve";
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
  // Python-Markdown takes spaces on the very first line for text.
  if (syntax.reader === "python-markdown" && block.parent!.kind === "document" && /^[ \t]/.test(block.parent!.source))
    return false;
  if (kind === "document") return "children" in block || !wouldOpenMetadata(block.lines[0]!.text, syntax);
  // The bullets of `- - *` were chosen so as to make no rule, for want of text after them.
  if (block.parent!.parent!.parent?.kind === "listItem" && !block.parent!.parent!.previous) return false;
  // MDX's indentation stays, and behind a bullet it would widen the item.
  if (syntax.extensions.jsx && block.indent > 0) return false;
  // After a bullet, `[x]` is a task's box, and more marks can make a rule.
  return syntax.reader === "commonmark" && block.kind === "paragraph" && /^[^-*_[]/.test(block.content.text);
}

function space(container: Container, addsBlankLines: boolean, keepsCount: boolean, syntax: Syntax): void {
  const { children } = container;
  for (let i = 0; i < children.length; i++) {
    const block = children[i]!;
    const { previous } = block;
    if (!previous) {
      if (block.firstLine > container.firstLine && mayMoveUp(block, syntax)) block.blankLinesBefore = 0;
    } else if (!isFixedGap(previous, block, syntax)) {
      const written = block.firstLine - previous.lastLine - 1;
      if (written > 0) block.blankLinesBefore = keepsCount ? written : 1;
      else if (addsBlankLines && mayPart(previous, block, syntax)) block.blankLinesBefore = 1;
    }
  }
}

function trimEnd(container: Container, syntax: Syntax): void {
  const last = container.children.at(-1);
  if (last && lastDescendant(last).isIgnored) return;
  if (last && countsLinesBelow(last, syntax) && container.lastLine > last.lastLine + 1) return;
  if (container.kind === "document") container.endsLastLine = true;
  // A lone `>` at the end keeps the text below from continuing the quote.
  if (!isFollowedAtOnce(container)) container.blankLinesAtEnd = 0;
}

/** `normalizeBlankLines` as a value for `apply`. Put it after the transform for tables. */
export function normalizeBlankLinesTransform({ blankLines = "collapse" }: BlankLineOptions = {}): Transform {
  assertOneOf("blank-line style", blankLines, ["collapse", "preserve"]);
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
        // Python-Markdown writes out the line break before a lone `>`.
        blockquote: syntax.reader === "python-markdown" ? part : partAndTrim,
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
          const isLoose = isPlainlyLoose(list, syntax);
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
