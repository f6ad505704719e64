import { dialectOf } from "../dialects";
import type { NameUse } from "./types";

/** Words, a code span, or a name such as `rfcs#12`: no list, formula or sentence. */
const LABEL =
  /^(?:`[^`]+`|[\p{L}\p{N}][\p{L}\p{N}\p{M}_.#/'’+-]*)(?: (?:`[^`]+`|[\p{L}\p{N}#][\p{L}\p{N}\p{M}_.#/'’+-]*)){0,5}$/u;
/** `[0]`, `[T]`, `[WIP]`, `[tool.table]`, `[p. 33]`, and what editors and manuals put in brackets. */
const NO_LABEL =
  /^(?:\P{L}+|.|[A-Z]+|[a-z]+(?:\.[a-z_-]+)+|(?=.*\d)[\da-f]{7,40}|`--?\w[^`]*`|number|u?int\d*|float\d*|string|boolean|object|array|ci skip|skip ci|(?:[Ss]ic|[Oo]ption(?:al|s)?|[Rr]equired|[Dd]eprecated|[Ee]dit|[Rr]edacted|default|not|snip|via|citation needed|emphasis \w+)|(?:and|as|but|ch\.|e\.g\.|except|for|i\.e\.|if|or|pp?\.|see|that|which|with) .*)$/u;
/** `[a-z0-9_]`, `[Yn]`, and a small word that an editor has put into someone's speech. */
const NOTATION = /^(?:(?:\w-\w)+[_.+-]*|[Yy]\/?[Nn]|an?|and|are|be|is|was|were|it|we|they|you|our|their|the|to|of|in)$/;
/** What follows brackets that a text speaks of: `the [skip] or [wip] flags`. */
const NAMES_BRACKETS =
  /^(?:,? (?:or|and) \[[^[\]]{1,30}\])? (?:flags?|key|button|prompt|prefix|suffix|markers?|placeholders?)\b/;
/** `[Bug #12]` */
const TICKET = /^\S+ #\d+$/;
/** What a template asks its reader to fill in: `[your name]`, `[PROJECT_NAME]`, `[insert date here]`. */
const PLACEHOLDER =
  /^(?:[\p{Lu}\d_ /-]+|(?:[Yy]our|[Mm]y|[Ii]nsert|[Ee]nter|[Aa]dd|[Dd]escribe|[Ll]ist|[Nn]ame of|[Ll]ink to)[ _-].*|.*[ _-](?:here|[Nn]ame|[Nn]umber|date|ID|id|URL|url)|[Nn]ame|[Dd]ate|[Vv]ersion|[Tt]itle|[Dd]escription)$/u;
/** The rest of an inline link, cut off by a space or written with wide parentheses. */
const DETACHED_URL = /^\s*[(（]\s*(?:https?:|\.{1,2}\/|#\D)/;
/** Either half of `[i][j]`, `["a"][2]` or `[a-z][0-9]`. */
const INDEX_OR_RANGE = /^(?:[i-k]|\d+|".*"|(?:\w-\w|_)+)$/;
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

/** `"fire [heat]"` is a quotation or a command. In `"[Firing]"`, the marks are those of a title. */
function isInQuotationMarks(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 200), start), text.slice(end, end + 200)];
  if (/["“]$/.test(before) && /^[.,]?["”]/.test(after)) return false;
  return /(?:^|[\s(])["“](?!\s)[^"“”]*$/.test(before) && /^[^"“”]*(?<!\s)["”]/.test(after);
}

/** As in the text of a link to a page whose title has a tag. */
function isInBrackets(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 200), start);
  return before.split("[").length > before.split("]").length;
}

/** Before a sentence: `[Beta] Fires the kiln`, `**[breaking]** Drop it`, or in a log `(1a2b) [Docs] Mend a link`. */
function isTagOfSentence(text: string, start: number, end: number): boolean {
  return (
    /^[*_]{0,3}$|[):–—] $/.test(text.slice(Math.max(0, start - 4), start)) &&
    /^[*_]* \p{Lu}\p{Ll}/u.test(text.slice(end, end + 6))
  );
}

/** The tags of a changelog's entry: `**kiln:** [heat][timer] mend both`. */
function followsScope(text: string, start: number, end: number): boolean {
  return start < 60 && /^\*\*[\w-]+:\*\* $/.test(text.slice(0, start)) && /^ \p{L}/u.test(text.slice(end, end + 2));
}

/** As in the name of a test: `[hive] [Slow] keeps warm`. */
function isInRunOfTags(text: string, start: number, end: number): boolean {
  return text.slice(Math.max(0, start - 2), start) === "] " || /^ \[[^[\]]*\](?![([])/.test(text.slice(end, end + 80));
}

/** A word after which a sentence names something: `see [the guide]`. */
const LEADS_TO_NAME = /\b(?:a|an|and|at|by|for|from|in|of|on|or|our|read|see|the|this|to|use|using|via|with):? $/i;

/** An optional argument in a heading, `fire(pot, [heat])`, or a note that ends one or an item: `- Fix the kiln [Ann]`. */
function isAside({ block, content, inline }: NameUse): boolean {
  const before = content!.text.slice(Math.max(0, inline!.start - 200), inline!.start);
  const after = content!.text.slice(inline!.end, inline!.end + 4);
  if (block.kind === "heading" && /\w\([^()]*$/.test(before)) return true;
  const isCode = content!.text[inline!.contentStart] === "`";
  const isHeadingOrItem = block.kind === "heading" || block.parent?.kind === "listItem";
  return isHeadingOrItem && /^(?::?$| \[)/.test(after) && !isCode && !LEADS_TO_NAME.test(before);
}

/** In a document that defines no label, the brackets need more than their shape: to read as a name within a sentence. */
function readsAsName(text: string, start: number, end: number, label: string): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 20), start), text.slice(end, end + 60)];
  if (label.startsWith("`") || text[start] === "!" || /(?<!\])\((?:https?:|\{\{|[^\s()]*[/.]\w[^\s()]*\))/.test(after))
    return true;
  const startsLine = /(?:^|\n)$/.test(before);
  // `[a]:` is a definition that has gone wrong.
  if (startsLine && after.startsWith(":")) return true;
  const isAloneInLine = startsLine && /^(?:\n|$)/.test(after);
  return !isAloneInLine && !TICKET.test(label) && (LEADS_TO_NAME.test(before) || !/^[\p{Ll}\d +.-]+$/u.test(label));
}

function isShortcutMeantAsLink(use: NameUse, label: string): boolean {
  const { text, document } = use.content!;
  const { start, end } = use.inline!;
  if (hasDestinationBeside(use)) return true;
  if (!LABEL.test(label) || NO_LABEL.test(label) || PLACEHOLDER.test(label)) return false;
  if (NOTATION.test(label) || (/^\w+$/.test(label) && NAMES_BRACKETS.test(text.slice(end, end + 60)))) return false;
  if (document.definitions.size === 0 && !readsAsName(text, start, end, label)) return false;
  if (isInQuotationMarks(text, start, end)) return false;
  if (isQuoted(use) || isInBrackets(text, start) || isAside(use)) return false;
  if (isInRunOfTags(text, start, end) || (!label.startsWith("`") && isTagOfSentence(text, start, end))) return false;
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
  if (document.definitions.size === 0 && followsScope(text, start, end)) return false;
  if (use.form !== "shortcut") {
    const shown = text.slice(use.inline!.contentStart, use.inline!.contentEnd);
    // `[][Pot](#pot)` is the type of a list, and then a link.
    if (shown === "" && text[end] === "(") return false;
    return text[start] === "!" || !(INDEX_OR_RANGE.test(shown) && INDEX_OR_RANGE.test(label));
  }
  // The destination has a space or a template in it, which is another rule's business.
  if (text[end] === "(") return false;
  if (dialectOf(document).readsReferencesLoosely && /^\s+\[/.test(text.slice(end, end + 20))) return false;
  return isShortcutMeantAsLink(use, label);
}
