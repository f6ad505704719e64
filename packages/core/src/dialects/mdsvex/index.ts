import { derive, type Dialect, type InlineRule, type ParagraphPartRule } from "../../parse/dialect";
import { endsLine, markerUpTo } from "../../parse/enclosed-lines";
import { commonmark } from "../commonmark";
import { openHeader } from "../doubts/odd-shapes";
import { jsxEnd } from "../jsx/jsx";
import { looksLikeDefinition } from "../python-markdown/link-definition";
import { doubtful } from "./doubts";

/** `{a * b}`, `{#if a}` */
const expression: InlineRule = (start, parser) => {
  const end = jsxEnd(parser.text, start, parser.finder);
  return end < 0 ? -1 : parser.add("templateTag", start, end, 1).end;
};

/** Expressions and logic blocks with nothing else on their lines. */
const expressionLines: ParagraphPartRule = (lines, index, parser) => {
  const { source, start } = lines[index]!;
  const end = jsxEnd(source, start, parser.finder);
  return end >= 0 && endsLine(source, end) ? markerUpTo(end, "templateTag", lines, index, parser) : undefined;
};

/** Markdown in a Svelte component. */
export const mdsvex: Dialect = derive(commonmark, {
  flavor: "mdsvex",
  fileEndings: ["svx", "svelte.md"],
  extensions: ["autolinkBareUris", "colonContainers", "pipeTables", "strikeout", "svelteTemplate", "taskLists"],
  paragraphParts: [{ rule: expressionLines, starts: "{", needs: ["svelteTemplate"] }],
  inlines: [{ rule: expression, starts: "{", needs: ["svelteTemplate"] }],
  doubts: [openHeader, doubtful],
  mayStartLine: (text, offset) =>
    commonmark.mayStartLine(text, offset) &&
    !looksLikeDefinition(text, offset) &&
    !/^(?:<|\d+\.(?!\S))/.test(text.slice(offset, offset + 12)),
  needsTree: true,
  indentInCodeSpan: "own",
  mindsIndent: true,
  predictableEmphasis: "alone",
  opensEmphasisInWord: true,
});
