import { isContainer, type Line } from "@mdfix/core/internal";
import { defineRule } from "../rule";
import type { DocumentIndex, Span } from "../symbols/types";

/** `:::image source="a.png":::` is whole in one line, and `::: pots.Kiln` inserts a reference. */
const STANDS_ALONE = /:::$|^:+ *\w+\.\w[\w.]*$/;
/** `::: zone-end` and `:::row-end:::` close what `::: zone` and `:::row:::` open. */
const NAMED_END = /^:+ *\w+-end$/;
/** Sites do not nest these, so one inside another container shows that a closing line is missing. */
const CALLOUT = /^\W+(?:note|tip|info|important|warning|caution|danger)\b/;

interface Opener {
  readonly line: Line;
  readonly length: number;
  /** How many headings stand above it. */
  readonly section: number;
}

/** One line ends all containers with no longer a fence. Whether that was meant for the one around `inner`. */
function endsWithInner(outer: Opener | undefined, inner: Opener, length: number): boolean {
  if (!outer || outer.length > length) return false;
  return inner.length < outer.length || (outer.section === inner.section && !CALLOUT.test(inner.line.text));
}

/** The lines that open a site's container, for which no closing line is left. */
function unpairedFences({ blocks }: DocumentIndex, fence: string): Opener[] {
  const open: Opener[] = [];
  let section = 0;
  for (const block of blocks) {
    if (isContainer(block) || block.kind === "fencedCode" || block.kind === "frontMatter") continue;
    if (block.kind === "heading") section++;
    // Sites differ on how far a closing line may be indented, so one counts in any block.
    const mayOpen = block.kind === "marker" && block.role === "container";
    if (block.kind === "marker" && block.role === "div") continue;
    for (const line of block.lines) {
      if (!line.source.startsWith(fence, line.start)) continue;
      const { text } = line;
      const { length } = /^(.)\1*/.exec(text)![0];
      if (length === text.length || NAMED_END.test(text)) {
        let closed = open.pop();
        while (closed && endsWithInner(open.at(-1), closed, length)) closed = open.pop();
      } else if (mayOpen && !STANDS_ALONE.test(text)) open.push({ line, length, section });
    }
  }
  return open;
}

/** The `<details>` tags that no `</details>` follows. */
function unpairedDetails({ blocks, document: { source } }: DocumentIndex): Span[] {
  const open: Span[] = [];
  for (const block of blocks) {
    if (isContainer(block) || block.kind === "fencedCode") continue;
    const mayOpen = block.kind === "html" || (block.kind === "marker" && block.role === "html");
    const text = source.slice(block.start, block.end);
    for (const { 0: tag, index } of text.matchAll(/<!--[^]*?(?:-->|$)|<\/?details(?=[\s>])/gi)) {
      const start = block.start + index;
      if (tag[1] === "/") open.pop();
      else if (tag[1] !== "!" && mayOpen && text[index - 1] !== "`") open.push({ start, end: start + tag.length });
    }
  }
  return open;
}

/** `:::tip` without its `:::` takes in the rest of the page. */
export const unclosedContainer = defineRule({
  name: "unclosed-container",
  summary: "A `:::` container or div, a `///` block of MkDocs or a `<details>` element is never closed.",
  explanation:
    "It takes in all that follows, or its opening line is rendered as text. Where containers seem to nest, the " +
    "outermost is reported, though the missing line may be that of any of them. One line may close both a site's " +
    "container and a `code-group` or the like inside it.",
  codes: { "unclosed-container": "warning" },
  example: { text: ":::tip\nWear gloves.\n\n## Next step\n" },
  check({ document: { source }, dialect, index, report }) {
    const reportOpener = (at: Span, closer: string): void =>
      report(at, "Container is never closed", { help: `end it with a line of '${closer}'` });
    const fence = dialect.containerFence;
    for (const block of index.blocksOf("div")) {
      if (!block.isClosed) reportOpener(block.children[0] ?? block, ":::");
    }
    if (fence && source.includes(fence)) {
      for (const { line, length } of unpairedFences(index, fence)) reportOpener(line, line.text.slice(0, length));
    }
    if (source.includes("<details")) for (const tag of unpairedDetails(index)) reportOpener(tag, "</details>");
  },
});
