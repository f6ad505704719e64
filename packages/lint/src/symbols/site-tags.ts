import type { Block } from "@mdfix/core";
import { isContainer, lastAtOrBefore, type Leaf, Ranges } from "@mdfix/core/internal";
import type { LinkRules, Reference } from "@mdfix/sites/internal";
import { type IndexBuilder, spanIn } from "./builder";
import { indexLink } from "./links";

const TARGET = /^ *\((\S(?:.*\S)?)\)= *$/d;
const DIRECTIVE_NAME = /^ *:?(?:name|label): +(\S+) *$/d;

/** MyST's `(name)=`, which is nothing else in any flavor, and the name among a directive's options. */
export function indexTargets(index: IndexBuilder): void {
  const { source, syntax } = index.document;
  if (!source.includes(")=") && !syntax.extensions.mystDirectives) return;
  for (const block of index.blocks) {
    if (
      block.kind !== "paragraph" &&
      block.kind !== "marker" &&
      !(block.kind === "fencedCode" && block.info.startsWith("{"))
    )
      continue;
    for (const { start, end } of block.lines) {
      const text = source.slice(start, end);
      const match = TARGET.exec(text) ?? (syntax.extensions.mystDirectives ? DIRECTIVE_NAME.exec(text) : null);
      if (!match) continue;
      const [from, to] = match.indices![1]!;
      index.define("anchor", match[1]!, "label", block, { start: start + from, end: start + to }, { start, end });
    }
  }
}

/** The code, comments and front matter of a document. A fence's first line is none of these, as it may be a directive. */
function codeIn(leaves: readonly Leaf[], blocks: ReadonlySet<Block>, index: IndexBuilder): Ranges {
  const ranges = leaves.flatMap((leaf): [number, number][] => {
    if (leaf.kind === "fencedCode") return [[leaf.lines[0]!.end, leaf.end]];
    const isComment =
      leaf.kind === "marker"
        ? leaf.role === "comment" || leaf.role === "code"
        : leaf.kind === "html" && /^<!--(?!\s*@)/.test(leaf.lines[0]!.text);
    return isComment || leaf.kind === "indentedCode" || leaf.kind === "frontMatter" ? [[leaf.start, leaf.end]] : [];
  });
  for (const { block, content } of index.texts) {
    for (const { kind, start, end } of blocks.has(block) ? content.inlines : []) {
      const span = kind === "code" || kind === "math" ? spanIn(content, start, end) : undefined;
      if (span) ranges.push([span.start + 1, span.end]);
    }
  }
  return Ranges.of(ranges.sort((a, b) => a[0] - b[0]));
}

/** Adds the links that the site's generator reads from tags of its own, and notes what it does not read as Markdown. */
export function indexSiteTags(rules: LinkRules, index: IndexBuilder): void {
  const { source } = index.document;
  const data = rules.dataIn?.(source) ?? [];
  if (data.length > 0) index.data = Ranges.of(data.map(({ start, end }) => [start, end]));
  const references = rules.referencesIn?.(source) ?? [];
  if (references.length === 0) return;

  const leaves = index.blocks.filter((block): block is Leaf => !isContainer(block));
  const starts = leaves.map(({ start }) => start);
  const blockOf = ({ url }: Reference): Block =>
    leaves[Math.max(0, lastAtOrBefore(starts, url.start))] ?? index.document;
  const code = codeIn(leaves, new Set(references.map(blockOf)), index);
  // The flavor itself may know a tag.
  const known = new Set(index.links.map(({ urlSpan }) => urlSpan.start));
  for (const reference of references) {
    const { start, end, form, url, fragment, worksInCode } = reference;
    if ((!worksInCode && code.has(start)) || known.has(url.start)) continue;
    const link = { start, end, form, isImage: false, block: blockOf(reference) };
    indexLink(source.slice(url.start, url.end), url.start, link, index);
    if (fragment)
      index.links.push({
        ...index.links.pop()!,
        fragment: { ...fragment, text: source.slice(fragment.start, fragment.end) },
      });
  }
  index.links.sort((a, b) => a.start - b.start);
}
