import type { BlockRule } from "../../parse/dialect";
import { createLeaf } from "../../tree/build";

const YAML_KEY = /^[\w"'-]+:(?:\s|$)/;

/** YAML between `---` lines, or TOML between `+++` lines, at the very start. */
export const frontMatter: BlockRule = (line, parser) => {
  if (line.index > 0 || line.depth > 0 || line.indent > 0) return false;
  const fence = line.text;
  if (fence !== "---" && fence !== "+++") return false;
  const isYaml = fence === "---";

  const lines = [line];
  for (let next = parser.lineAfter(line); next; next = parser.lineAfter(next)) {
    lines.push(next);
    if (next.indent > 0 || (next.text !== fence && !(isYaml && next.text === "..."))) continue;
    // `---` above a blank line is a rule, unless a key follows: site generators take that for front matter too.
    const isRule = isYaml && lines[1]!.start === lines[1]!.from && lines[1]!.isBlank;
    if (isRule && !YAML_KEY.test(lines.slice(1).find(({ isBlank }) => !isBlank)!.text)) return false;
    return parser.addLeaf(createLeaf("frontMatter", lines, { language: isYaml ? "yaml" : "toml" }));
  }
  return false;
};
