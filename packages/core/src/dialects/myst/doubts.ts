import type { KeepRule } from "../../parse/dialect";
import { outsideCode, rangesOf } from "../../parse/keeps";
import { Ranges } from "../../text/sorted";
import { contentsOf, inlineHolds, positionAt } from "../../tree/query";
import type { Doubt } from "../doubts/keep-doubtful";
import { touchingBlockBelow } from "../doubts/odd-shapes";

/** MyST pairs any two dollars, so that `$8 _a_ $` holds math, and so does the middle of `$$a$$ _b_ $c$`. */
export const mayHoldSpacedMath: Doubt = (block) =>
  contentsOf(block).some((content) => {
    const { text } = content;
    if (!text.includes("$")) return false;
    const words = text.replace(/`[^`]*`|\\./g, ({ length }) => " ".repeat(length));
    const math = Ranges.of(
      [...words.matchAll(/\$[^$]+\$/g)].map(({ index, 0: { length } }) => [index, index + length]),
    );
    return content.inlines.some(
      ({ kind, start, end, isShadowed }) =>
        (kind === "emphasis" || kind === "strong") && !isShadowed && (math.has(start) || math.has(end - 1)),
    );
  });

/** `$$a$$ b` opens a block of math, and a dollar on a foreign line pairs with one beside it. */
export const OPEN_MATH = /\$(?<=^[ \t>*+\d.)-]*\$)(?:\$.*\$\$.|\s.*|$)/gm;

/** `:name:` may end the text above it, and take what stands right below it, or indented, for the field's body. */
export const endsFieldVaguely: Doubt = (block) => {
  if (block.kind === "paragraph") return /\n\s*:[^:\s]+:/.test(block.content.text);
  const isField = block.kind === "marker" && block.role === "text" && /^:[^:\s]+:/.test(block.lines[0]!.text);
  return isField && (!!touchingBlockBelow(block) || !!block.next?.indent || block.parent!.kind === "listItem");
};

/** An image's text loses its line breaks. */
export const hasLinesInImage: Doubt = (block) =>
  block.kind === "paragraph" && block.content.text.includes("![") && inlineHolds(block.content, ["image"], "\n");

/** The error for an empty directive quotes its lines, and dashes at the start of one open its options. */
export const oddDirectives: KeepRule = (document) =>
  rangesOf(
    document,
    (block) => block.kind === "div" && (block.children.length < 3 || block.children[1]!.kind === "thematicBreak"),
  );

const COLON_FENCE = /:::(?<=^[ \t>\d.)*+-]*:::)(:*)(.*)/gm;

/**
 * Colons pair before MyST looks for code between them. So where some close nothing, stay open, or close from within
 * code or from another column, the later fences pair with others than they seem to.
 */
export const belowOpenColons: KeepRule = (document) => {
  const fences = [...document.source.matchAll(COLON_FENCE)];
  const outside = Ranges.of(
    outsideCode(
      fences.map(({ index }) => [index, index + 1]),
      document,
    ),
  );
  const columnOf = ({ index }: RegExpExecArray): number => positionAt(document, index).column;
  const open: RegExpExecArray[] = [];
  for (const fence of fences) {
    const isBare = fence[2]!.trim() === "";
    if (outside.has(fence.index)) {
      if (!isBare) open.push(fence);
      else if (open.length === 0) return [[fence.index, document.end]];
      else if (columnOf(open.at(-1)!) === columnOf(fence)) open.pop();
      else break;
    } else if (isBare && open.length > 0 && fence[1]!.length >= open.at(-1)![1]!.length) break;
  }
  return open.map(({ index }) => [index, document.end]);
};
