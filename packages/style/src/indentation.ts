import { apply, type Block, type Options, type Transform } from "@mdfix/core";
import { CODE_INDENT, type FencedCode, type LinkDefinition } from "@mdfix/core/internal";

/** A fence inside the code is harmless only as long as it is indented by four. */
function wouldCloseEarly({ body, fence, indent, replacement }: FencedCode): boolean {
  return !replacement && body.some((line) => line.indent - indent < CODE_INDENT && line.text.startsWith(fence));
}

/** Moves a block to its container's left edge, unless its indentation means something. Tells whether it did. */
export function dedent(block: Block): boolean {
  if (block.indent === 0) return true;
  if (block.isIgnored) return false;
  switch (block.kind) {
    case "blockquote":
      block.prefix = { first: "> ", rest: "> " };
      return true;
    case "footnoteDefinition":
      block.prefix = { first: `${block.marker} `, rest: " ".repeat(CODE_INDENT) };
      return true;
    case "fencedCode":
      return (block.isDedented = !wouldCloseEarly(block));
    case "paragraph":
      // Below a site's marker, indentation may be what puts the text inside it.
      return (block.isDedented = !block.continuesParagraph);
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
  dedent(definition);
  const [line, second] = definition.lines;
  if (!second && line!.end > line!.start + line!.text.length) definition.replacement = line!.text;
}

/** `normalizeIndentation` as a value for `apply`. */
export function normalizeIndentationTransform(): Transform {
  return {
    visitors: () => ({
      blockquote(quote) {
        quote.prefix = { first: "> ", rest: "> " };
      },
      footnoteDefinition(note) {
        note.prefix = { first: `${note.marker} `, rest: " ".repeat(CODE_INDENT) };
      },
      fencedCode: dedent,
      heading: dedent,
      linkDefinition: trimDefinition,
      paragraph: dedent,
      table: dedent,
      thematicBreak: dedent,
    }),
  };
}

/** Takes needless indentation off blocks, writes `> ` before quoted lines, and indents footnotes by four. */
export function normalizeIndentation(text: string, options: Options = {}): string {
  return apply(text, [normalizeIndentationTransform()], options);
}
