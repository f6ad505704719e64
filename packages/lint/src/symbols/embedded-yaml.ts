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

/** All YAML in a document, each piece with what a message calls it. */
export function embeddedYaml({ blocks, chunks }: DocumentIndex): { yaml: Yaml; name: string }[] {
  const holders = [...blocks.filter((block) => block.kind === "frontMatter"), ...chunks.map(({ block }) => block)];
  return holders.flatMap((block) => {
    const yaml = yamlIn(block);
    return yaml ? { yaml, name: block.kind === "frontMatter" ? "Front matter" : "Chunk options" } : [];
  });
}

/** The YAML of a document's front matter. Pandoc reads several blocks of it. */
export function frontMatterYaml({ blocks }: DocumentIndex): Yaml[] {
  return blocks.flatMap((block) => (block.kind === "frontMatter" ? (yamlIn(block) ?? []) : []));
}
