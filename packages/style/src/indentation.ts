import { apply, type Block, type Options, type Transform } from "@mdfix/core";
import {
  blockAfter,
  type Blockquote,
  CODE_INDENT,
  type Definition,
  type FencedCode,
  type FootnoteDefinition,
  type LinkDefinition,
  mayBeLineOf,
  type Syntax,
} from "@mdfix/core/internal";
import { keepsIndent, mayChangePrefix, needsTouchingMarker } from "./columns";
import type { ListIndent } from "./list-indent";

/** How to indent blocks. */
export interface IndentationOptions {
  /** With `preserve`, the blocks of a list item keep their indentation. */
  listIndent?: ListIndent;
}

/** A fence inside the code is harmless only as long as it is indented by four, or shorter than the block's own. */
function dedentFence(block: FencedCode): boolean {
  const { body, fence, indent, replacement } = block;
  const inner = body.filter(({ text }) => text.startsWith(fence) && /^(.)\1*$/.test(text));
  if (replacement || inner.every((line) => line.indent - indent >= CODE_INDENT)) return true;
  if (!block.isClosed) return false;
  const longer = fence[0]!.repeat(inner.reduce((most, { text }) => Math.max(most, text.length), 0) + 1);
  const code = body.map((line) => line.textAfterIndent(indent));
  block.replacement = [block.lines[0]!.text.replace(fence, longer), ...code, longer].join("\n");
  return true;
}

function restyleQuote(quote: Blockquote, syntax: Syntax): boolean {
  if (!mayChangePrefix(quote, syntax)) return false;
  quote.prefix = { first: "> ", rest: "> " };
  return true;
}

function restyleFootnote(note: FootnoteDefinition, syntax: Syntax): boolean {
  if (!mayChangePrefix(note, syntax) || needsTouchingMarker(note)) return false;
  note.prefix = { first: `${note.marker} `, rest: " ".repeat(CODE_INDENT) };
  return true;
}

function restyleDefinition(definition: Definition, syntax: Syntax): void {
  const [first] = definition.children;
  const isPlain = first?.firstLine === definition.firstLine && first.indent === 0 && !first.continuesParagraph;
  // Code below would fall into a narrower definition.
  if (!isPlain || definition.next?.kind === "indentedCode" || !mayChangePrefix(definition, syntax)) return;
  // Above a table, `: text` would be its caption.
  const marker = ["table", "textTable"].includes(blockAfter(definition)?.kind ?? "") ? definition.marker : ":";
  definition.prefix = { first: marker.padEnd(CODE_INDENT), rest: " ".repeat(CODE_INDENT) };
}

/** Moves a block to its container's left edge, unless its indentation means something. Tells whether it is there. */
export function dedent(block: Block, syntax: Syntax): boolean {
  if (block.indent === 0) return true;
  if (keepsIndent(block, syntax)) return false;
  switch (block.kind) {
    case "blockquote":
      return restyleQuote(block, syntax);
    case "footnoteDefinition":
      return restyleFootnote(block, syntax);
    case "fencedCode":
      return (block.isDedented = dedentFence(block));
    case "paragraph":
      // Below a site's marker, indentation may be what puts the text inside it. And ` # a` may be no heading.
      return (block.isDedented = !block.continuesParagraph && mayBeLineOf(block, [], block.lines[0]!.text, 0));
    case "heading":
    case "linkDefinition":
    case "table":
    case "thematicBreak":
      return (block.isDedented = true);
    default:
      return false;
  }
}

function trimDefinition(definition: LinkDefinition): void {
  const [line, second] = definition.lines;
  if (!second && line!.end > line!.start + line!.text.length) definition.replacement = line!.text;
}

/** Whether the block stands directly in a list item whose indentation is to stay. */
export function keepsItemIndent({ parent, indent }: Block, listIndent: ListIndent | undefined): boolean {
  return listIndent === "preserve" && indent > 0 && parent!.kind === "listItem";
}

/** `normalizeIndentation` as a value for `apply`. */
export function normalizeIndentationTransform({ listIndent }: IndentationOptions = {}): Transform {
  return {
    visitors({ document: { syntax } }) {
      const visit = (block: Block): void => void (keepsItemIndent(block, listIndent) || dedent(block, syntax));
      return {
        blockquote: (quote) => void (keepsItemIndent(quote, listIndent) || restyleQuote(quote, syntax)),
        definition: (definition) => restyleDefinition(definition, syntax),
        footnoteDefinition: (note) => void restyleFootnote(note, syntax),
        fencedCode: visit,
        heading: visit,
        linkDefinition(definition) {
          visit(definition);
          trimDefinition(definition);
        },
        paragraph: visit,
        table: visit,
        thematicBreak: visit,
      };
    },
  };
}

/** Takes needless indentation off blocks, writes `> ` before quoted lines, and indents notes and definitions by four. */
export function normalizeIndentation(text: string, options: IndentationOptions & Options = {}): string {
  return apply(text, [normalizeIndentationTransform(options)], options);
}
