import type { ParagraphPartRule } from "../../parse/dialect";
import type { MarkerRole } from "../../tree/blocks";
import { createMarker } from "../../tree/build";

function markerLine(role: MarkerRole, pattern: RegExp): ParagraphPartRule {
  return (lines, index) => (pattern.test(lines[index]!.text) ? createMarker([lines[index]!], role) : undefined);
}

/** Lines such as `:class: wide` below an opening line are its options, in MyST and PyMdown. */
function fenceWithOptions(fence: RegExp, option: RegExp): ParagraphPartRule {
  return (lines, index) => {
    if (!fence.test(lines[index]!.text)) return undefined;
    let end = index + 1;
    while (end < lines.length && option.test(lines[end]!.cleanText)) end++;
    return createMarker(lines.slice(index, end), "container");
  };
}

const colonLines = fenceWithOptions(/^:::|^::[a-z][\w-]*[[{]/, /^\s*:[\w-]+:(?:\s|$)/);
const CODE_DIRECTIVE = /^(:{3,})\s*\{(?:code|code-block|code-cell|sourcecode|math|mermaid|raw|eval-rst|toctree)\}/;

/** `::: tip`, `:::` (Docusaurus, VitePress, MyST) */
export const colonFence: ParagraphPartRule = (lines, index, parser) => {
  const line = lines[index]!;
  const fence = CODE_DIRECTIVE.exec(line.text)?.[1];
  const end = fence ? parser.finder.find(fence, line.end) : -1;
  if (end >= 0) parser.keepAsWritten(line.start, end + 1);
  return colonLines(lines, index, parser);
};

/** `/// note | Title`, `///` */
export const slashFence = fenceWithOptions(/^\/{3,}(?:$|[ \t]*[\w-]+[ \t]*(?:\||$))/, /^ {4,}\S/);

/** `<<< @/snippet.js` */
export const include = markerLine("include", /^<<<\s*\S/);

const SCISSORS = /^;*-+8<-+(?:\s|$)/;

/** `--8<-- "file.md"`, or a list of files between two `--8<--` lines. */
export const snippet: ParagraphPartRule = (lines, index) => {
  const { text } = lines[index]!;
  if (!SCISSORS.test(text)) return undefined;
  let last = index;
  if (text.endsWith("-")) while (last + 1 < lines.length && (last === index || lines[last]!.text !== text)) last++;
  return createMarker(lines.slice(index, last + 1), "include");
};

/** `*[HTML]: Hypertext Markup Language` */
export const abbreviation = markerLine("abbreviation", /^\*\[[^\]]+\] ?:/);

/** `{ .class }`, `{: #id }`, `{ key=value }` */
export const attributeLine = markerLine("attributes", /^\{(?::|\s*[.#]|\s*[\w-]+=).*\}$/);

/** `[[toc]]` (VitePress), `[TOC]` (Python-Markdown) */
export const tableOfContents = markerLine("include", /^(?:\[\[_?toc_?\]\]|\[toc\])$/i);
