import type { Document } from "@mdfix/core";
import { footnoteKey, indexDocument } from "@mdfix/lint/internal";
import { blocksAt } from "./blocks-at";
import { appendDefinition, removeDefinition } from "./definitions";
import { hasInline, inlineAt, type PlacedInline, replaceInline } from "./placed-inline";
import { type Refactoring, type Rewrite, rewrite, type Site } from "./refactoring";

const noteAt = (document: Document, offset: number): PlacedInline | undefined =>
  inlineAt(document, offset, ["inlineNote", "footnoteReference"]);

function textOf({ content, inline }: PlacedInline): string {
  return content.text.slice(inline.contentStart, inline.contentEnd);
}

/** One more than any number that a note has. */
function nextLabel({ source }: Document): string {
  const numbers = Array.from(source.matchAll(/\[\^(\d{1,9})\]/g), ([, number]) => Number(number));
  return String(numbers.reduce((highest, number) => Math.max(highest, number), 0) + 1);
}

function toReference(site: Site): Rewrite[] {
  return rewrite(site, "Convert to a reference footnote", (document) => {
    const note = noteAt(document, site.offset)!;
    if (note.block.isIgnored) return undefined;
    const label = nextLabel(document);
    const text = textOf(note).trim();
    replaceInline(note, `[^${label}]`);
    appendDefinition(document, "footnoteDefinition", `[^${label}]: ${text.replace(/\n[ \t]*/g, "\n    ")}`);
    return (result) => {
      const last = result.children.at(-1)!;
      const isOneParagraph =
        last.kind === "footnoteDefinition" && last.children.map(({ kind }) => kind).join() === "paragraph";
      return (
        isOneParagraph &&
        last.label === label &&
        hasInline(result, note, ({ kind, start }) => kind === "footnoteReference" && start === note.inline.start)
      );
    };
  });
}

function toInline(site: Site): Rewrite[] {
  return rewrite(site, "Convert to an inline footnote", (document) => {
    const note = noteAt(document, site.offset)!;
    const index = indexDocument(document);
    const key = footnoteKey(textOf(note), index);
    const [definition, duplicate] = index.definitionsOf("footnote", key);
    const block = definition?.block;
    if (block?.kind !== "footnoteDefinition" || duplicate || note.block.isIgnored) return undefined;
    const [paragraph, more] = block.children;
    if (paragraph?.kind !== "paragraph" || more) return undefined;
    const { text, inlines } = paragraph.content;
    if (inlines.some(({ kind }) => kind === "hardBreak")) return undefined;
    const written = `^[${text
      .split("\n")
      .map((line) => line.trim())
      .join(" ")}]`;
    replaceInline(note, written);
    if (index.usesOf("footnote", key).length === 1 && !block.isIgnored) removeDefinition(block);
    const { start } = note.inline;
    return (result) =>
      hasInline(
        result,
        note,
        (it) => it.kind === "inlineNote" && it.start === start && it.end === start + written.length,
      );
  });
}

/** `^[text]` to `[^1]` and back. Only a note of one paragraph can be inline, and notes do not nest. */
export const toggleFootnoteForm: Refactoring = (site) => {
  const { document, offset } = site;
  const { footnotes, inlineFootnotes } = document.syntax.extensions;
  const note = footnotes && inlineFootnotes ? noteAt(document, offset) : undefined;
  if (!note || blocksAt(document, offset).some(({ kind }) => kind === "footnoteDefinition")) return [];
  return note.inline.kind === "inlineNote" ? toReference(site) : toInline(site);
};
