import type { Block, Transform } from "@mdfix/core";
import { someBlock } from "@mdfix/core/internal";

// The transforms decide on one tree, each by what the source shows. Where one moves what another has gone by, such
// as the first line of an item or the indentation before math, a second run could find more to do.

function isIrregular(block: Block): boolean {
  const { parent, previous, indent, firstLine } = block;
  if (!parent) return false;
  // Under a new prefix, there may be no more reason to keep it.
  if (block.isIgnored) return parent.kind === "blockquote" && !parent.isIgnored;
  if (indent > 0 && (block.kind === "paragraph" || block.kind === "table")) return true;
  if (block.kind === "paragraph" && /[*_][ \t]+\n|\n=+ /.test(block.content.original)) return true;
  if ("children" in block && block.children.length === 0) return true;
  if (parent.kind === "document" || parent.kind === "div") return false;
  if (block.kind === "marker" || (!previous && firstLine > parent.firstLine)) return true;
  return (
    block.kind === "paragraph" &&
    (block.lines.some(({ padding }) => padding > 0) || /\$\$|\n[ \t]+[^\w\s`[(*]/.test(block.content.original))
  );
}

/** A transform that changes nothing, and tells if the document has a block that one run may not settle. */
export function unsettledWatch(onFound: () => void): Transform {
  return {
    visitors({ document }) {
      if (someBlock(document, isIrregular)) onFound();
      return {};
    },
  };
}
