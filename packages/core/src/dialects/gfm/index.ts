import { type BlockRule, derive, type Dialect, type InlineRule } from "../../parse/dialect";
import type { ListItem } from "../../tree/blocks";
import type { Line } from "../../tree/line";
import { commonmark } from "../commonmark";
import { addHtmlBlock, htmlBlock } from "../commonmark/html-block";
import { delimiterRun, readDelimiterRun } from "../commonmark/inlines/emphasis";
import { listItem, startListItem } from "../commonmark/list-item";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { SITE_EXTENSIONS } from "../sites/rules";

/** Link definitions count for nothing once the blank line below them has passed. */
function holdsOnlyDefinitions({ children }: ListItem, { index }: Line): boolean {
  const last = children.at(-1);
  return (
    last?.kind === "linkDefinition" &&
    index === last.lastLine + 2 &&
    children.findLastIndex(({ kind }) => kind !== "linkDefinition") < 0
  );
}

const githubListItem: BlockRule = (line, parser) => startListItem(line, parser, holdsOnlyDefinitions);

/** On a lazy line, some releases of GitHub's renderer start a block at a lone tag. */
const githubHtmlBlock: BlockRule = (line, parser) => addHtmlBlock(line, parser, !parser.isBelowParagraph(line));

const githubDelimiterRun: InlineRule = (start, parser) => readDelimiterRun(start, parser, true);

/** GitHub's Markdown. It knows the syntax of site generators too, as one file is often read by both. */
export const gfm: Dialect = derive(commonmark, {
  flavor: "gfm",
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS],
  replaces: [
    [listItem, githubListItem],
    [htmlBlock, githubHtmlBlock],
    [delimiterRun, githubDelimiterRun],
  ],
  indentInCodeSpan: "lazy",
  ticksBoxByWholeLine: true,
});
