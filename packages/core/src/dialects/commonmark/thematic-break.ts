import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { isSpaceOrTab } from "../../text/characters";
import { createLeaf } from "../../tree/build";
import type { Line } from "../../tree/line";

/** Whether the line is three or more of its first character, with nothing but spaces between. */
export function isRuleLine({ source, start, end, first }: Line): boolean {
  let marks = 0;
  for (let offset = start; offset < end; offset++) {
    const code = source.charCodeAt(offset);
    if (code === first) marks++;
    else if (!isSpaceOrTab(code)) return false;
  }
  return marks >= 3;
}

/** `---`, `* * *` */
export const thematicBreak: BlockRule = (line, parser) =>
  !isIndentedAsCode(line, parser) && isRuleLine(line) && parser.addLeaf(createLeaf("thematicBreak", [line], {}));
