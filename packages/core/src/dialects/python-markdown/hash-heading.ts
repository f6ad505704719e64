import type { BlockRule } from "../../parse/dialect";
import { HASH, skipRun } from "../../text/characters";
import { createHeading, createMarker } from "../../tree/build";
import { Content } from "../../tree/content";

/** `#Title#` needs no spaces. */
export const hashHeading: BlockRule = (line, parser) => {
  if (line.indent > 0) return false;
  const level = skipRun(line.source, line.start, HASH) - line.start;
  const [before, title] = /^(#+\s*)(.*?)\s*$/.exec(line.text.replace(/(?<=[^#\\])#+$/, ""))!.slice(1);
  // Only hashes at the very end close it.
  if (level > 6 || /[#\\]$/.test(title!) || /#\s+$/.test(line.cleanText))
    return parser.addLeaf(createMarker([line], "text"));
  const start = line.start + before!.length;
  return parser.addLeaf(
    createHeading([line], level, new Content(parser.document, [line], start, start + title!.length)),
  );
};
