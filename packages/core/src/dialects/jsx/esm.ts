import type { BlockRule } from "../../parse/dialect";
import { linesWhile, withoutLastBlanks } from "../../parse/look-ahead";
import { createMarker } from "../../tree/build";

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<!:)\/\/.*/g;

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

/** `import …` or `export …`, up to a blank line outside of brackets and template strings. */
export const esm: BlockRule = (line, parser) => {
  if (parser.paragraph || line.depth > 0 || line.indent > 0 || !/^(?:import|export) /.test(line.text)) return false;
  let depth = 0;
  let backticks = 0;
  const lines = linesWhile(line, parser, (next, above) => {
    const code = above.text.replace(STRING_OR_COMMENT, "");
    depth += count(/[{([]/g, code) - count(/[})\]]/g, code);
    backticks += count(/`/g, code);
    return !next.isBlank || depth > 0 || backticks % 2 === 1;
  });
  return parser.addLeaf(createMarker(withoutLastBlanks(lines), "esm"));
};
