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

/** `::: tip`, `:::` (Docusaurus, VitePress, MyST) */
export const colonFence = fenceWithOptions(/^:::|^::[a-z][\w-]*[[{]/, /^\s*:[\w-]+:(?:\s|$)/);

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
