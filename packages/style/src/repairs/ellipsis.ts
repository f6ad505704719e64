import { apply, type Content, type Options, type Transform } from "@mdfix/core";
import { applyEdits } from "@mdfix/core/internal";
import { plainSpans, visitContents } from "./plain-text";

/** Chinese and Japanese put no spaces around a path, so their characters end a word too. */
const WORD = /[^\s\u3000-\u9fff\uff00-\uffef]+/g;
/** `/usr`, `./a`, `~/a`, `C:\a`, `s3://a`, `www.a` */
const PATH_START = /^[("'[*_]*(?:(?:\.{0,2}|~|[A-Za-z]:)[/\\]\w|www\.)|:\/\//;
/** `src/.../a.c`, `./...`, `compare/v1...v2` */
const DOTS_IN_PATH = /[/\\]\.\.\.|\.\.\.[/\\]|[/\\][\w.-]*\w\.\.\.\w/;

/** A slash alone makes no path: `and/or...` is prose. */
function isPath(word: string): boolean {
  return PATH_START.test(word) || DOTS_IN_PATH.test(word);
}

function replaceIn(content: Content): void {
  const { text } = content;
  if (!text.includes("...")) return;
  const inWord = (word: string): string => (!word.includes("...") || isPath(word) ? word : word.replaceAll("...", "…"));
  const edits = plainSpans(content).map((span) => ({
    ...span,
    text: text.slice(span.start, span.end).replace(WORD, inWord),
  }));
  content.edit(applyEdits(text, edits));
}

/** `replaceEllipsis` as a value for `apply`. */
export function replaceEllipsisTransform(): Transform {
  return { isRepair: true, visitors: () => visitContents(replaceIn) };
}

/** Replaces `...` with `…`, from left to right, except in code, links, URLs and paths. */
export function replaceEllipsis(text: string, options: Options = {}): string {
  return apply(text, [replaceEllipsisTransform()], options);
}
