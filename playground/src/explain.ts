// Formatting keeps text without a word. This asks the parser, through its internal entry, what was kept and why.
import { apply, type Block, type Document, type Flavor, type Transform } from "@mdfix/core";
import {
  breaksAroundApartLines,
  dialectOf,
  forEachBlock,
  ignoredRanges,
  isContainer,
  type Leaf,
  type MarkerRole,
  type Paragraph,
  Ranges,
  tooDeepRanges,
} from "@mdfix/core/internal";
import type { Reason } from "./reasons";
import type { Settings } from "./state";

const REASON_OF_ROLE: Partial<Record<MarkerRole, Reason>> = {
  admonition: "container",
  alert: "container",
  attributes: "attributes",
  code: "fence",
  comment: "comment",
  container: "container",
  div: "container",
  esm: "script",
  html: "html",
  include: "template",
  jsx: "script",
  math: "tex",
  templateTag: "template",
  tex: "tex",
  text: "foreign",
};

/** The tree as layout sees it, which `parse` does not give. With a merge conflict, no transform runs. */
function treeForLayout(text: string, flavor: Flavor): Document | undefined {
  let tree: Document | undefined;
  const observer: Transform = {
    visitors: ({ document }) => {
      tree = document;
      return {};
    },
  };
  apply(text, [observer], { flavor });
  return tree;
}

/** The causes for which a block is flagged as ignored, the most telling first. Generated regions are the rest. */
function causesIn(document: Document, flavor: Flavor): [Reason, Ranges][] {
  const rules = [...dialectOf(flavor).keeps, ...dialectOf(flavor).doubts];
  const commonRules = dialectOf("commonmark").keeps;
  const keptBy = (isCommon: boolean): [number, number][] =>
    rules.filter((rule) => commonRules.includes(rule) === isCommon).flatMap((rule) => rule(document));
  return [
    ["ignored", Ranges.of(ignoredRanges(document, "format"))],
    ["tooDeep", Ranges.of(tooDeepRanges(document))],
    ["data", Ranges.of(keptBy(true))],
    ["disputed", Ranges.of([...document.verbatimRanges, ...keptBy(false)])],
  ];
}

function reasonOfKind(leaf: Leaf, { flavor, style }: Settings): Reason | undefined {
  switch (leaf.kind) {
    case "marker":
      return REASON_OF_ROLE[leaf.role] ?? "lines";
    case "html":
      return "html";
    case "table":
      return leaf.rows.some(({ cells }) => cells.length > leaf.alignments.length) ? "surplus" : undefined;
    case "frontMatter": {
      const setting = style["front-matter"] ?? (dialectOf(flavor).parsesMetadata ? "format" : "preserve");
      return leaf.language === "yaml" && setting === "format" ? undefined : "frontMatter";
    }
    default:
      return undefined;
  }
}

/** The numbers of the lines on both sides of each break that wrapping may not remove. */
function linesAtKeptBreaks({ content, firstLine }: Paragraph, isSlide: boolean): number[] {
  const kept = breaksAroundApartLines(content);
  return [...content.text.matchAll(/\n/g)].flatMap(({ index }, above) =>
    isSlide || kept?.has(index) ? [firstLine + above, firstLine + above + 1] : [],
  );
}

/** For each line of a text, from 0, the reason for which formatting passes over it, if there is one. */
export function explainLines(text: string, settings: Settings): (Reason | undefined)[] {
  const reasons = new Array<Reason | undefined>(text.split("\n").length).fill(undefined);
  const document = treeForLayout(text, settings.flavor);
  if (!document) return reasons.fill("conflict");

  const causes = causesIn(document, settings.flavor);
  const causeOf = ({ start, end }: Block): Reason =>
    causes.find(([, ranges]) => ranges.overlaps(start, end))?.[0] ?? "generated";
  const isSlide = document.syntax.extensions.hardLineBreaks === true;
  forEachBlock(document, (block) => {
    if (isContainer(block)) return;
    const reason = block.isIgnored ? causeOf(block) : reasonOfKind(block, settings);
    if (reason) reasons.fill(reason, block.firstLine, block.lastLine + 1);
    else if (block.kind === "paragraph" && settings.wrap !== "preserve")
      for (const line of linesAtKeptBreaks(block, isSlide)) reasons[line] = isSlide ? "slide" : "apart";
  });
  return reasons;
}
