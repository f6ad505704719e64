import { createFencedCode, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { readOpeningFence } from "../commonmark/fenced-code";
import { linesThrough, linesWhile } from "../look-ahead";
import type { BlockRule } from "../rules";
import { hasBareOptions, keepDisputedFences } from "./disputed-fences";

const INFO = /^(?:\.?[\w#.+-]+)?\s*(?:\{.*\}|(?:[A-Za-z]\w*(?:=(?:"[^"]*"|'[^']*'))?(?:\s+|$))*)$/;

/** SuperFences: closed by the same fence at the same indentation, and lifted out before anything else is read. */
export const superFence: BlockRule = (line, parser) => {
  const { fence, info = "" } = readOpeningFence(line) ?? {};
  const closes = (next: Line): boolean => next.indent === line.indent && next.text === fence;
  const lines = fence ? linesThrough(line, parser, `${line.indent} ${fence}`, closes) : undefined;
  // The search for a closing fence takes all later fences for code, up to a line that is indented less.
  if (fence && !lines && parser.document.verbatimRanges.at(-1)?.[1] !== parser.source.length) {
    const rest = linesWhile(line, parser, (next) => next.isBlank || next.indent >= line.indent);
    parser.keepInPlace(line.start, rest.at(-1)!.index === parser.document.lastLine ? parser.source.length : rest.at(-1)!.end);
  }
  if (!lines) return false;
  if (hasBareOptions(info) && !parser.syntax.extensions.fenceOptions && !parser.hasDisputedFences) {
    parser.hasDisputedFences = true;
    keepDisputedFences(parser);
  }
  // After a marker, it is no fence.
  const isOnMarkerLine =
    line.depth > 0 &&
    parser.containerOf(line).kind !== "blockquote" &&
    parser.containerOf(line).firstLine === line.index;
  const isRegular =
    !isOnMarkerLine && INFO.test(info) && lines.every(({ isBlank, indent }) => isBlank || indent >= line.indent);
  return parser.addLeaf(isRegular ? createFencedCode(lines, fence!, info, true) : createMarker(lines, "code"));
};
