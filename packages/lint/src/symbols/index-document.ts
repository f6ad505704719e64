import type { Block, Content, Document } from "@mdfix/core";
import {
  contentsOf,
  type FencedCode,
  forEachBlock,
  type LinkDefinition,
  type Marker,
  normalizeLabel,
  type Table,
  type TextTable,
  verbatimContentOf,
} from "@mdfix/core/internal";
import type { LinkRules } from "@mdfix/sites/internal";
import { indexAttributes, indexBookdownLabels, indexHtml, indexShortcode } from "./anchors";
import { excerptOf, IndexBuilder } from "./builder";
import { readChunk } from "./chunks";
import { indexHeading, indexHtmlHeadings, indexTerms } from "./headings";
import { footnoteKey, indexInlines } from "./inlines";
import { indexLink } from "./links";
import { plainText } from "./plain-text";
import { indexSiteTags, indexTargets } from "./site-tags";
import type { DocumentIndex } from "./types";

/** Options whose value Quarto makes an identifier. */
const LABEL_OPTIONS = ["label", "lst-label"];

function indexLinkDefinition(block: LinkDefinition, index: IndexBuilder): void {
  const { source } = index.document;
  const { start, end, label, destination } = block;
  const labelLines = label.split("\n");
  const lastLineStart = labelLines.length === 1 ? start + 1 : block.lines[labelLines.length - 1]!.from;
  const name = { start: start + 1, end: lastLineStart + labelLines.at(-1)!.length };
  index.define("link", normalizeLabel(label), "definition", block, name, block);
  const urlStart = source.indexOf(destination.url, name.end + 2);
  indexLink(destination.url, urlStart, { start, end, form: "definition", isImage: false, block }, index);
}

function indexFence(block: FencedCode, index: IndexBuilder): void {
  const { source, syntax } = index.document;
  if (!block.info.includes("{")) return;
  const excerpt = excerptOf(source, block);
  if (block.info === "{=html}") return indexHtml(excerpt, 0, excerpt.text.length, block, index);
  const chunk = syntax.extensions.executableCode ? readChunk(block, source) : undefined;
  if (!chunk) return indexAttributes(excerpt, excerpt.text.indexOf("{"), block, index);
  index.chunks.push(chunk);
  for (const name of LABEL_OPTIONS) {
    const label = chunk.options.get(name);
    if (label?.value)
      index.define("anchor", label.value, "chunk", block, { start: label.start, end: label.end }, block);
  }
}

function indexTable(block: Table | TextTable, index: IndexBuilder): void {
  const above =
    block.previous?.kind === "paragraph" && block.previous.captionOf === "next" ? block.previous : undefined;
  const below = block.next?.kind === "paragraph" && block.next.captionOf === "previous" ? block.next : undefined;
  const content = (above ?? below)?.content;
  const caption = content && plainText(content, content.text.indexOf(":") + 1).trim();
  index.tables.push({ start: (above ?? block).start, end: (below ?? block).end, caption, block });
}

function indexMarker(block: Marker, index: IndexBuilder): void {
  const excerpt = excerptOf(index.document.source, block);
  const { text } = excerpt;
  switch (block.role) {
    case "attributes":
    case "container":
    case "div":
      return indexAttributes(excerpt, text.indexOf("{"), block, index);
    case "html":
    case "jsx":
      return indexHtml(excerpt, 0, text.length, block, index);
    case "templateTag":
      for (const line of block.lines)
        indexShortcode(excerptOf(index.document.source, line), 0, line.end - line.start, block, index);
      return;
    case "math":
    case "tex":
      return indexBookdownLabels(excerpt, 0, text.length, block, index);
  }
}

function indexText(block: Block, content: Content, index: IndexBuilder): void {
  index.texts.push({ block, content });
  indexInlines(content, block, index);
}

function indexTexts(block: Block, index: IndexBuilder): void {
  const verbatim = verbatimContentOf(block, index.document);
  for (const content of verbatim ? [verbatim] : contentsOf(block)) indexText(block, content, index);
}

/** Lists what a document defines and refers to, in one walk. `rules` are those of its site. */
export function indexDocument(document: Document, rules?: LinkRules): DocumentIndex {
  const index = new IndexBuilder(document, rules?.anchors);
  forEachBlock(document, (block) => {
    index.addBlock(block);
    switch (block.kind) {
      case "paragraph":
        return indexText(block, block.content, index);
      case "heading":
        indexText(block, block.content, index);
        return index.defer(() => indexHeading(block, index));
      case "table":
      case "textTable":
        indexTable(block, index);
        return indexTexts(block, index);
      case "marker":
        indexMarker(block, index);
        return indexTexts(block, index);
      case "fencedCode":
        return indexFence(block, index);
      case "linkDefinition":
        return indexLinkDefinition(block, index);
      case "definition":
        return index.defer(() => indexTerms(block, index));
      case "html":
        index.defer(() => indexHtmlHeadings(block, index));
        return indexHtml(excerptOf(document.source, block), 0, block.end - block.start, block, index);
      case "footnoteDefinition": {
        const name = { start: block.start + 2, end: block.start + 2 + block.label.length };
        return index.define("footnote", footnoteKey(block.label, index), "definition", block, name, block);
      }
      case "listItem": {
        const start = block.marker.indexOf("@") + 1;
        const key = start > 0 ? block.marker.slice(start, -1) : "";
        const name = { start: block.start + start, end: block.start + start + key.length };
        if (key) index.define("citation", key, "example", block, name, block);
      }
    }
  });
  indexTargets(index);
  if (rules) indexSiteTags(rules, index);
  return index;
}
