import { readAttributes } from "../../parse/attributes";
import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesThrough } from "../../parse/look-ahead";
import { BACKTICK, TILDE } from "../../text/characters";
import { createFencedCode, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { closesFence, readOpeningFence } from "../commonmark/fenced-code";

const CHUNK_HEADER = /^\{+[A-Za-z]\w*(?:[ ,].*)?\}$/;

/** A language, attributes, both, or a chunk header, which knitr takes away before Pandoc sees it. */
function isValidInfo(info: string, { syntax: { extensions } }: BlockParser): boolean {
  if (extensions.executableCode && CHUNK_HEADER.test(info)) return true;
  const start = /^[^\s{]*\s*/.exec(info)![0].length;
  const attributes = readAttributes(info, start);
  if (attributes?.end !== info.length) return /^(?:[^\s{}]+|\{+[A-Za-z]\w*\}+)?$/.test(info);
  return attributes.items[0]?.startsWith("=") ? extensions.rawAttribute : extensions.fencedCodeAttributes;
}

/** The lines of a fence that closes, at any indentation. */
export function fencedLines(line: Line, parser: BlockParser): Line[] | undefined {
  const { backtickCodeBlocks, fencedCodeBlocks } = parser.syntax.extensions;
  if (!(line.first === BACKTICK ? backtickCodeBlocks : line.first === TILDE && fencedCodeBlocks)) return undefined;
  const fence = readOpeningFence(line)?.fence;
  if (!fence) return undefined;
  if (line.indent < CODE_INDENT) return linesThrough(line, parser, fence, (next) => closesFence(next, fence, parser));
  return linesThrough(line, parser, `indented ${fence}`, (next) => next.text === fence);
}

/** Whether the line opens a chunk, which is run before Pandoc reads the text. */
export function startsChunk(line: Line, { syntax }: BlockParser): boolean {
  return syntax.extensions.executableCode && CHUNK_HEADER.test(readOpeningFence(line)?.info ?? "");
}

/** Whether Pandoc reads a code block from this line on. */
export function startsFencedCode(line: Line, parser: BlockParser): boolean {
  return (
    line.indent < CODE_INDENT &&
    fencedLines(line, parser) !== undefined &&
    isValidInfo(readOpeningFence(line)!.info, parser)
  );
}

/** Where no chunk is run, Pandoc shows the fences of one as text or as a code span, so they must not be tidied. */
function isUntidyChunk(lines: readonly Line[], info: string, { syntax }: BlockParser): boolean {
  if (syntax.extensions.executableCode || !/^\{+[A-Za-z]\w*[ ,}]/.test(info)) return false;
  const fences = lines.filter(({ first }) => first === BACKTICK);
  return fences.length > 2 || fences.some(({ text, cleanText }) => cleanText !== text || text.startsWith("````"));
}

/** A fence must close. With any other info string Pandoc reads no code block, but the author meant one. */
export const pandocFencedCode: BlockRule = (line, parser) => {
  const lines = line.indent < CODE_INDENT ? fencedLines(line, parser) : undefined;
  if (!lines) return false;
  const { fence, info } = readOpeningFence(line)!;
  const isCode = isValidInfo(info, parser) && !isUntidyChunk(lines, info, parser);
  return parser.addLeaf(isCode ? createFencedCode(lines, fence, info, true) : createMarker(lines, "code"));
};
