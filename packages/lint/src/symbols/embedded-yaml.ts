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

/** Pandoc reads several blocks of front matter, while for remark.js `---` parts slides. */
function frontMatterOf(index: DocumentIndex): readonly FrontMatter[] {
  return index.blocksOf("frontMatter").slice(0, isRemarkShow(index) ? 1 : undefined);
}

/** The YAML of a document's front matter. */
export function frontMatterYaml(index: DocumentIndex): Yaml[] {
  return frontMatterOf(index).flatMap((block) => yamlIn(block) ?? []);
}

/** `title: Ash glazes`, with a key that is a string, and a value in which no mark means anything. */
const PLAIN_ENTRY = /^(?!(?:true|false|null):)([a-z][\w-]{0,99}): +\w[\w ,./()'-]*$/;

function isPlainMapping(block: FrontMatter | FencedCode): boolean {
  const { source } = block.lines[0]!;
  const keys = yamlLinesOf(block).map(({ start, end }) => PLAIN_ENTRY.exec(source.slice(start, end))?.[1]);
  return !keys.includes(undefined) && new Set(keys).size === keys.length;
}

/**
 * The YAML in a document that may have a fault, each piece with what a message calls it. Most front matter is too plain
 * for that, and so needs no parser.
 */
export function doubtfulYaml(index: DocumentIndex): { yaml: Yaml; name: string }[] {
  return [...frontMatterOf(index), ...index.chunks.map(({ block }) => block)]
    .filter((block) => !isPlainMapping(block))
    .map((block) => ({ yaml: yamlIn(block)!, name: block.kind === "frontMatter" ? "Front matter" : "Chunk options" }));
}
