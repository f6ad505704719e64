import type { BlockRule } from "../../parse/dialect";
import { linesThrough, linesWhile } from "../../parse/look-ahead";
import { createLeaf, createMarker } from "../../tree/build";

const YAML_START = /^(?:#|[^\s:][^:]*:(?:\s|$)|[{?&!]|---$|\.\.\.$)/;

/** YAML between `---` lines, anywhere in the document. Unless it is a mapping, Pandoc reads a table or a rule. */
export const yamlBlock: BlockRule = (line, parser) => {
  if (line.indent > 0 || line.text !== "---") return false;
  const second = parser.lineAfter(line);
  if (!second || second.isBlank || (line.index > 0 && !YAML_START.test(second.text))) return false;
  const lines = linesThrough(line, parser, "yaml", ({ indent, text }) => indent === 0 && /^(?:---|\.\.\.)$/.test(text));
  return lines !== undefined && parser.addLeaf(createLeaf("frontMatter", lines, { language: "yaml" }));
};

/** `% Title`, `% Author`, `% Date` at the very start. */
export const titleBlock: BlockRule = (line, parser) => {
  if (line.index > 0 || line.depth > 0 || line.indent > 0) return false;
  let fields = 1;
  const lines = linesWhile(
    line,
    parser,
    (next) => !next.isBlank && (next.indent > 0 || (next.text[0] === "%" && fields++ < 3)),
  );
  return parser.addLeaf(createMarker(lines, "titleBlock"));
};

/** MultiMarkdown's `Key: value` lines at the very start. */
export const keyValueBlock: BlockRule = (line, parser) => {
  if (line.index > 0 || line.depth > 0 || line.indent > 0 || !/^[\p{L}\p{N}][\p{L}\p{N} _-]*:\s*\S/u.test(line.text))
    return false;
  return parser.addLeaf(
    createMarker(
      linesWhile(line, parser, (next) => !next.isBlank),
      "titleBlock",
    ),
  );
};
