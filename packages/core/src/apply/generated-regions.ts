import { outsideCode } from "../parse/keeps";
import type { SourceRange } from "../text/sorted";
import type { Document } from "../tree/blocks";

/** In HTML, in MDX, or as a link definition that nothing uses. */
const COMMENT = /(?:<!--(?<!`<!--)|\{\/\*|\[\/\/\]: #)((?:(?!<!--)[^]){1,300}?)(?:-->|\*\/\}|(?<=: # .*)$)/gm;
const OPENS = /^(?:begin(?:ning)?|start)$/;
const CLOSES = /^(?:end|stop)$/;
/** What a generator writes into its opening comment, or into one right below. */
const IS_GENERATED =
  /generat|do not (?:edit|modify|remove)|don't edit|docs|toc\b|contributors|cargo-|[A-Z]:START|START_SECTION/i;
/** Pairs that say neither `start` nor `end`: `toc` and `tocstop`, or `TOC` and `/TOC`. */
const BARE_OPENING = /^\s*(toc|commands|usage|options|automd|vim-markdown-toc|\[\[\[cog|ts(?=\s*$))\b/i;
const BARE_CLOSING =
  /^\s*(?:\/(toc|automd)|(toc|commands|usage|options) ?stop|(vim-markdown-toc)|\[\[\[(end)\]\]\].*|(te))\s*$/i;
const OPENED_BY: Readonly<Record<string, string>> = { end: "[[[cog", te: "ts" };

/** Whether a comment opens or closes a region, and a word that the two comments of a pair share. */
function roleOf(comment: string): [opens: boolean, name: string] | undefined {
  const closed = BARE_CLOSING.exec(comment)?.slice(1).join("").toLowerCase();
  if (closed) return [false, OPENED_BY[closed] ?? closed];
  const words = comment.toLowerCase().match(/[a-z]+/g) ?? [];
  const verb = words.find((word) => OPENS.test(word) || CLOSES.test(word));
  if (verb) return [OPENS.test(verb), words.find((word) => word !== verb && word !== "of") ?? ""];
  const opened = BARE_OPENING.exec(comment)?.[1];
  return opened === undefined ? undefined : [true, opened.toLowerCase()];
}

/** The regions that a generator writes between two comments, such as `BEGIN_TF_DOCS` and `END_TF_DOCS`. */
export function generatedRegions(document: Document): SourceRange[] {
  const comments = [...document.source.matchAll(COMMENT)];
  const open = new Map<string, number>();
  const regions: SourceRange[] = [];
  comments.forEach(({ index, 0: whole, 1: text }, i) => {
    const [opens, name] = roleOf(text!) ?? [];
    if (name === undefined) return;
    const next = comments[i + 1];
    const note = next && next.index <= index + whole.length + 4 ? next[1] : "";
    if (opens) {
      if (IS_GENERATED.test(text! + note) || BARE_OPENING.test(text!)) open.set(name, index).set("", index);
    } else if (open.has(name)) {
      regions.push([open.get(name)!, index + whole.length]);
      open.delete(name);
      open.delete("");
    }
  });
  return outsideCode(regions, document);
}

/** The regions from a line that is a pair's first text to the next that is its second. */
export function regionsBetween(pairs: readonly (readonly string[])[], document: Document): SourceRange[] {
  const regions: SourceRange[] = [];
  for (const [opening, closing] of pairs) {
    let start = -1;
    for (const { index, 0: line } of document.source.matchAll(/\S.*/g)) {
      if (start < 0) {
        if (line.trimEnd() === opening?.trim()) start = index;
      } else if (line.trimEnd() === closing?.trim()) {
        regions.push([start, index + line.length]);
        start = -1;
      }
    }
  }
  return outsideCode(regions, document);
}
