import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesThrough } from "../../parse/look-ahead";
import { OPEN_BRACE } from "../../text/characters";
import { createFencedCode, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { readOpeningFence } from "../commonmark/fenced-code";

const LIQUID_TAG = /\{%(?:(?!\{%).)*?%\}/g;
const FENCE = /^(`{3,}|~{3,})\s*(\S*)$/;

/** Liquid has taken its tags off the line when kramdown reads it. */
function fenceOn({ text }: Line): RegExpExecArray | null {
  return FENCE.exec(text.includes("{%") ? text.replace(LIQUID_TAG, "").trim() : text);
}

/** A fence has at most one word after it, and must close. Of any other line, renderers pair the later fences differently. */
export const liquidFence: BlockRule = (line, parser) => {
  if (line.indent >= CODE_INDENT) return false;
  const [, fence, info] = fenceOn(line) ?? [];
  const closes = (next: Line): boolean => {
    const [, closing, more] = (next.indent < CODE_INDENT && fenceOn(next)) || [];
    return !more && closing?.startsWith(fence!) === true;
  };
  const lines = fence && !info!.includes("`") ? linesThrough(line, parser, fence, closes) : undefined;
  if (!lines) {
    if (line.first !== OPEN_BRACE && readOpeningFence(line)) parser.keepInPlace(line.start, parser.source.length);
    return false;
  }
  // kramdown leaves the indentation of a fence on its code.
  const isPlain = line.indent === 0 && ![line, lines.at(-1)!].some(({ text }) => text.includes("{%"));
  return parser.addLeaf(isPlain ? createFencedCode(lines, fence!, info!, true) : createMarker(lines, "code"));
};
