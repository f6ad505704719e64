import type { Line } from "../tree/line";
import type { BlockParser } from "./block-parser";

/** The indentation that makes a line code. */
export const CODE_INDENT = 4;

/** Whether the line is indented too far to start a block. */
export function isIndentedAsCode(line: Line, parser: BlockParser): boolean {
  return line.indent >= CODE_INDENT && !parser.syntax.lacksIndentedCode;
}
