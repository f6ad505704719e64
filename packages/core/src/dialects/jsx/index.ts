import type { BlockRule, Dialect } from "../../parse/dialect";
import type { Row } from "../../parse/dispatch";
import { jsxBehaviour } from "./behaviour";
import { esm } from "./esm";
import { jsx } from "./jsx";
import { jsxLines } from "./jsx-lines";

const BLOCKS: readonly Row<BlockRule>[] = [
  { rule: jsxLines, starts: "<{", needs: ["jsx"] },
  { rule: esm, starts: "ie", pattern: "import |export ", needs: ["jsx"] },
];

/** The dialect with the rules of the extension `jsx`. Only a reader that goes line by line has blocks of it. */
export function withJsx(dialect: Dialect): Dialect {
  return {
    ...dialect,
    blocks: dialect.readsAsOneParagraph ? dialect.blocks : [...BLOCKS, ...dialect.blocks],
    inlines: [{ rule: jsx, starts: "<{", needs: ["jsx"] }, ...dialect.inlines],
    whenOn: { ...dialect.whenOn, jsx: jsxBehaviour },
  };
}
