import type { Doubt } from "../doubts/keep-doubtful";
import { touchingBlockBelow } from "../doubts/odd-shapes";

/** MyST reads `$8 _a_ $` as math, in spite of the spaces. */
export const mayHoldSpacedMath: Doubt = (block) => {
  if (block.kind !== "paragraph" || !block.content.text.includes("$")) return false;
  const words = block.content.text.replace(/`[^`]*`|\\.|\$\$?[^\s$](?:[^$]*[^\s$])?\$\$?/g, "");
  return /\$[^$_*]*[_*][^$]*\$/.test(words);
};

/** What stands right below `:name:` may be the field's body. */
export const endsFieldVaguely: Doubt = (block) =>
  block.kind === "marker" &&
  block.role === "text" &&
  /^:[^:\s]+:/.test(block.lines[0]!.text) &&
  !!touchingBlockBelow(block);
