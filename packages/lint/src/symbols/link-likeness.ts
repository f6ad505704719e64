import { dialectOf } from "../dialects";
import type { NameUse } from "./types";

/** Words, a code span, or a name such as `rfcs#12`: no list, formula or sentence. */
const LABEL =
  /^(?:`[^`]+`|[\p{L}\p{N}][\p{L}\p{N}\p{M}_.#/'’+-]*)(?: (?:`[^`]+`|[\p{L}\p{N}#][\p{L}\p{N}\p{M}_.#/'’+-]*)){0,5}$/u;
/** `[0]`, `[T]`, `[WIP]`, `[tool.table]`, `[p. 33]`, and what editors and manuals put in brackets. */
const NO_LABEL =
  /^(?:\P{L}+|.|[A-Z]+|[a-z]+(?:\.[a-z_-]+)+|(?=.*\d)[\da-f]{7,40}|`--?\w[^`]*`|number|string|boolean|object|array|ci skip|skip ci|(?:[Ss]ic|[Oo]ption(?:al|s)?|[Rr]equired|[Dd]eprecated|[Ee]dit|[Rr]edacted|default|not|snip|via|citation needed|emphasis \w+)|(?:and|as|but|ch\.|e\.g\.|except|for|i\.e\.|if|or|pp?\.|see|that|which|with) .*)$/u;
/** What a template asks its reader to fill in: `[your name]`, `[PROJECT_NAME]`, `[insert date here]`. */
const PLACEHOLDER =
  /^(?:[A-Z\d_ -]+|(?:[Yy]our|[Mm]y|[Ii]nsert|[Ee]nter|[Aa]dd|[Dd]escribe|[Ll]ist|[Nn]ame of|[Ll]ink to)[ _-].*|.*[ _-](?:here|[Nn]ame|[Nn]umber|date|ID|id|URL|url)|[Nn]ame|[Dd]ate|[Vv]ersion|[Tt]itle|[Dd]escription)$/;
/** The rest of an inline link, cut off by a space or written with wide parentheses. */
const DETACHED_URL = /^\s*[(（]\s*(?:https?:|\.{1,2}\/|#\D)/;
/** Either half of `[i][j]`, `[1][2]` or `[a-z][0-9]`. */
const INDEX_OR_RANGE = /^(?:[i-k]|\d+|(?:\w-\w|_)+)$/;
const WORD_OR_INDEXED = /[\w\])]/;

/** Whether `[label]: url` starts a line of text, where it is no definition. */
export function looksLikeDefinition({ content, inline, form }: NameUse): boolean {
  const { text } = content!;
  const { start, end } = inline!;
  if (form !== "shortcut" || !/^: +\S*[/#.]/.test(text.slice(end, end + 200))) return false;
  return /(?:^|\n) *$/.test(text.slice(Math.max(0, start - 8), start));
}

/** Whether the text around a lone `[text]` shows that a link was meant. */
export function hasDestinationBeside(use: NameUse): boolean {
  const { end } = use.inline!;
  return DETACHED_URL.test(use.content!.text.slice(end, end + 20)) || looksLikeDefinition(use);
}

/** In a quotation, brackets hold the words of whoever quotes. */
function isQuoted({ block, content, start }: NameUse): boolean {
  const tags = content!.document.source.slice(Math.max(0, start - 1000), start).match(/<\/?(?:aside|blockquote|q)\b/g);
  if (tags && !tags.at(-1)!.includes("/")) return true;
  for (let above = block.parent; above; above = above.parent) if (above.kind === "blockquote") return true;
  return false;
}

/** As in the text of a link to a page whose title has a tag. */
function isInBrackets(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 200), start);
  return before.split("[").length > before.split("]").length;
}

/** As in the name of a test: `[hive] [Slow] keeps warm`. */
function isInRunOfTags(text: string, start: number, end: number): boolean {
  return text.slice(Math.max(0, start - 2), start) === "] " || /^ \[[^[\]]*\](?![([])/.test(text.slice(end, end + 80));
}

/** A word after which a sentence names something: `see [the guide]`. */
const LEADS_TO_NAME = /\b(?:a|an|and|at|by|for|from|in|of|on|or|our|read|see|the|this|to|use|using|via|with):? $/i;

/** An optional argument in a heading, `fire(pot, [heat])`, or a note at the end of an item: `- Fix the kiln [Ann]`. */
function isAside({ block, content, inline }: NameUse): boolean {
  const before = content!.text.slice(Math.max(0, inline!.start - 200), inline!.start);
  const after = content!.text.slice(inline!.end, inline!.end + 4);
  if (block.kind === "heading") return /\w\([^()]*$/.test(before);
  const isCode = content!.text[inline!.contentStart] === "`";
  return block.parent?.kind === "listItem" && /^(?::?$| \[)/.test(after) && !isCode && !LEADS_TO_NAME.test(before);
}

function isShortcutMeantAsLink(use: NameUse, label: string): boolean {
  const { text } = use.content!;
  const { start, end } = use.inline!;
  if (hasDestinationBeside(use)) return true;
  if (!LABEL.test(label) || NO_LABEL.test(label) || PLACEHOLDER.test(label)) return false;
  if (isQuoted(use) || isInBrackets(text, start) || isInRunOfTags(text, start, end) || isAside(use)) return false;
  // Attached to other text it is code, as in `#[test]`.
  if (/[^\s(*_"“]/.test(text.charAt(start - 1)) || /[\w([{]/.test(text.charAt(end))) return false;
  // A cell holds a type, and at the start of a heading or an item it is a tag: `[Draft] Title`.
  const { kind, parent } = use.block;
  if (kind === "table" || kind === "textTable") return false;
  return start > 0 || (kind === "paragraph" && parent?.kind !== "listItem");
}

/** Whether brackets without a definition were most likely meant as a link. Prose has many other uses for them. */
export function isMeantAsLink(use: NameUse, label: string): boolean {
  const { text, document } = use.content!;
  const { start, end } = use.inline!;
  if (label.startsWith("^") || WORD_OR_INDEXED.test(text.charAt(start - 1))) return false;
  if (use.form !== "shortcut") {
    const shown = text.slice(use.inline!.contentStart, use.inline!.contentEnd);
    return text[start] === "!" || !(INDEX_OR_RANGE.test(shown) && INDEX_OR_RANGE.test(label));
  }
  // The destination has a space or a template in it, which is another rule's business.
  if (text[end] === "(") return false;
  if (dialectOf(document).readsReferencesLoosely && /^\s+\[/.test(text.slice(end, end + 20))) return false;
  return isShortcutMeantAsLink(use, label);
}
