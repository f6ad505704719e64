import { chunkOptionCount, type FencedCode, type FrontMatter } from "@mdfix/core/internal";
import { readYaml, type Yaml } from "../yaml";
import { holdsArguments, optionSpanOf } from "./chunks";
import type { DocumentIndex, Span } from "./types";

function yamlLinesOf(block: FrontMatter | FencedCode): Span[] {
  if (block.kind === "frontMatter") {
    return block.language === "yaml" ? block.lines.slice(1, -1).map(({ from, end }) => ({ start: from, end })) : [];
  }
  const lines = block.body.slice(0, chunkOptionCount(block)).map(optionSpanOf);
  return lines[0] && holdsArguments(block.lines[0]!.source.slice(lines[0].start, lines[0].end)) ? [] : lines;
}

// Several rules read the same block. The memo lives no longer than the tree.
const parsed = new WeakMap<FrontMatter | FencedCode, Yaml | undefined>();

/** The YAML of front matter, or of a chunk's `#|` lines, if there is any. */
export function yamlIn(block: FrontMatter | FencedCode): Yaml | undefined {
  if (!parsed.has(block)) {
    const lines = yamlLinesOf(block);
    parsed.set(block, lines.length > 0 ? readYaml(block.lines[0]!.source, lines) : undefined);
  }
  return parsed.get(block);
}

/** Whether the document is a slide show of xaringan, which remark.js renders in Pandoc's place. */
export function isRemarkShow({ document: { children, source } }: DocumentIndex): boolean {
  const [first] = children;
  return first?.kind === "frontMatter" && source.slice(first.start, first.end).includes("::moon_reader");
}

/** The YAML of a document's front matter. Pandoc reads several blocks of it, while for remark.js `---` parts slides. */
export function frontMatterYaml(index: DocumentIndex): Yaml[] {
  const blocks = isRemarkShow(index) ? index.document.children.slice(0, 1) : index.blocks;
  return blocks.filter((block) => block.kind === "frontMatter").flatMap((block) => yamlIn(block) ?? []);
}

/** All YAML in a document, each piece with what a message calls it. */
export function embeddedYaml(index: DocumentIndex): { yaml: Yaml; name: string }[] {
  const options = index.chunks.flatMap(({ block }) => yamlIn(block) ?? []);
  return [
    ...frontMatterYaml(index).map((yaml) => ({ yaml, name: "Front matter" })),
    ...options.map((yaml) => ({ yaml, name: "Chunk options" })),
  ];
}
