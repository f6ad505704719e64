import type { BlockRule } from "../../parse/dialect";
import { linesThrough } from "../../parse/look-ahead";
import { createFencedCode, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { readOpeningFence } from "../commonmark/fenced-code";
import { keepChunks } from "./chunk";
import { hasBareOptions, keepDisputedFences } from "./disputed-fences";

const INFO = /^(?:\.?[\w#.+-]+)?\s*(?:\{.*\}|(?:[A-Za-z]\w*(?:=(?:"[^"]*"|'[^']*'))?(?:\s+|$))*)$/;

/** SuperFences: closed by the same fence at the same indentation, and lifted out before anything else is read. */
export const superFence: BlockRule = (line, parser) => {
  const { fence, info = "" } = readOpeningFence(line) ?? {};
  const closes = (next: Line): boolean => next.indent === line.indent && next.text === fence;
  const lines = fence ? linesThrough(line, parser, `${line.indent} ${fence}`, closes) : undefined;
  // After a fence that never closes, Python-Markdown pairs the later ones differently.
  if (fence && !lines) parser.keepInPlace(line.start, parser.source.length);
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
  if (isOnMarkerLine || lines.some(({ column, isBlank }) => (isBlank ? column > line.column : column !== line.column)))
    keepChunks(line.start, parser);
  const isRegular =
    !isOnMarkerLine && INFO.test(info) && lines.every(({ isBlank, indent }) => isBlank || indent >= line.indent);
  return parser.addLeaf(isRegular ? createFencedCode(lines, fence!, info, true) : createMarker(lines, "code"));
};
