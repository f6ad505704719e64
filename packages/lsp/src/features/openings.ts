// How a page, a section or an equation begins, as plain text.
import type { Block } from "@mdfix/core";
import type { Heading } from "@mdfix/core/internal";
import { type DocumentIndex, field, type NameDefinition, plainText, textOf, yamlIn } from "@mdfix/lint/internal";

/** A title, and the first paragraph under it. */
export interface Opening {
  readonly title: string | undefined;
  readonly text: string | undefined;
}

const MAX_LENGTH = 400;

function shortened(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const space = text.lastIndexOf(" ", MAX_LENGTH);
  return `${space > 0 ? text.slice(0, space) : text.slice(0, MAX_LENGTH).replace(/\p{Surrogate}$/u, "")}…`;
}

/** A row of badges has no words, and a note's text is not the page's. */
function firstWordsIn(blocks: readonly Block[]): string | undefined {
  for (const block of blocks) {
    if (block.kind !== "paragraph" || block.parent?.kind === "footnoteDefinition") continue;
    const text = plainText(block.content).trim();
    if (/\p{L}/u.test(text)) return shortened(text);
  }
  return undefined;
}

/** The title from the front matter or the first heading, and the first paragraph. */
export function openingOfPage({ blocks, headings }: DocumentIndex): Opening {
  const metadata = blocks.find((block) => block.kind === "frontMatter");
  const title = textOf(field(metadata && yamlIn(metadata)?.root, "title")) ?? headings[0]?.text;
  return { title: title?.replace(/\s+/g, " ").trim(), text: firstWordsIn(blocks) };
}

/** A heading's text, and the first paragraph of its section. */
export function openingOfSection(heading: Heading, { blocks, headings }: DocumentIndex): Opening {
  const below = blocks.slice(blocks.indexOf(heading) + 1);
  const end = below.findIndex((block) => block.kind === "heading" && block.level <= heading.level);
  return {
    title: headings.find(({ block }) => block === heading)?.text,
    text: firstWordsIn(end < 0 ? below : below.slice(0, end)),
  };
}

/** The TeX of the equation that a label names: `$$…$$ {#eq-a}`, or one with `(\#eq:a)` in it. */
export function formulaOf({ block, start, origin }: NameDefinition, index: DocumentIndex): string | undefined {
  const { source } = index.document;
  for (const { content } of index.texts.filter((text) => text.block === block)) {
    const formula = content.inlines.findLast(({ kind, start: from, end: to }) => {
      const isFormula = kind === "displayMath" || (kind === "rawTex" && origin === "label");
      const end = content.sourceOffset(to);
      return isFormula && content.sourceOffset(from) <= start && source.slice(end, start).trim() === "";
    });
    if (!formula) continue;
    const { kind, contentStart, contentEnd, start: from, end: to } = formula;
    return (kind === "rawTex" ? content.text.slice(from, to) : content.text.slice(contentStart, contentEnd)).trim();
  }
  if (block.kind !== "marker" || (block.role !== "math" && block.role !== "tex")) return undefined;
  const text = block.lines.map((line) => line.cleanText).join("\n");
  return text.replace(/^\s*\$\$|\$\$[^$]*$/g, "").trim();
}
