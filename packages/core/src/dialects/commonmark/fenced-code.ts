import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { BACKTICK, skipRun, skipSpaces, trimmedEnd } from "../../text/characters";
import { createFencedCode } from "../../tree/build";
import type { Line } from "../../tree/line";

interface OpeningFence {
  readonly fence: string;
  readonly info: string;
}

/** The fence and info string of a line that starts with a backtick or tilde, if it opens code. */
export function readOpeningFence({ source, start, end, first }: Line): OpeningFence | undefined {
  const fenceEnd = skipRun(source, start, first);
  if (fenceEnd - start < 3) return undefined;
  const infoStart = skipSpaces(source, fenceEnd);
  const info = source.slice(infoStart, trimmedEnd(source, infoStart, end));
  return first === BACKTICK && info.includes("`") ? undefined : { fence: source.slice(start, fenceEnd), info };
}

/** Whether the line is a run of the fence's mark, at least as long. */
export function closesFence(line: Line, fence: string, parser: BlockParser): boolean {
  if (line.first !== fence.charCodeAt(0) || isIndentedAsCode(line, parser)) return false;
  const runEnd = skipRun(line.source, line.start, line.first);
  return runEnd - line.start >= fence.length && skipSpaces(line.source, runEnd) === line.end;
}

/** Code between fences of backticks or tildes. Without a closing fence it runs to the end of its container. */
export const fencedCode: BlockRule = (line, parser) => {
  const opening = isIndentedAsCode(line, parser) ? undefined : readOpeningFence(line);
  if (!opening) return false;
  const lines = [line];
  let next = parser.lineAfter(line);
  for (; next; next = parser.lineAfter(next)) {
    lines.push(next);
    if (closesFence(next, opening.fence, parser)) break;
  }
  const code = createFencedCode(lines, opening.fence, opening.info, next !== undefined);
  parser.addLeaf(code);
  // From the code, GitHub takes a column for each character before the fence, so that a tab there counts as one.
  if (line.indent > line.start - line.from + Math.sign(line.padding)) parser.keepInPlace(code.start, code.end);
  return true;
};
