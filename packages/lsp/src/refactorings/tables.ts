import type { Block } from "@mdfix/core";
import { followsBlankLine } from "@mdfix/core/internal";
import type { TableAction } from "../host";
import { blocksAt } from "./blocks-at";
import type { Refactoring, Rewrite, Site } from "./refactoring";

type Extent = readonly [first: Block, last: Block];

const TITLES: Record<TableAction, string> = {
  repair: "Repair this table",
  convertHtml: "Convert this HTML table to Markdown",
  wrap: "Wrap this table",
  unwrap: "Unwrap this table",
};

function offer({ document, settings }: Site, action: TableAction, extent: Extent | undefined): Rewrite[] {
  if (!extent || !settings.editTables) return [];
  const range = { startLine: extent[0].firstLine + 1, endLine: extent[1].lastLine + 1 };
  const text = settings.editTables(action, document.source, range);
  return text === document.source ? [] : [{ title: TITLES[action], text }];
}

/** A wrapped header makes a table two blocks that touch. */
function wrappedTableAround(block: Block): Extent {
  const { previous, next } = block;
  if (block.kind === "table" && previous?.kind === "paragraph" && !followsBlankLine(block)) return [previous, block];
  return next?.kind === "table" && !followsBlankLine(next) ? [block, next] : [block, block];
}

/** A broken table may be parsed as several blocks, lists and quotes among them. */
function brokenTableAround({ document, settings }: Site, { firstLine }: Block): Extent | undefined {
  return settings.lint
    ?.findBrokenTables?.(document)
    .map(({ blocks }): Extent => [blocks[0]!, blocks.at(-1)!])
    .find(([first, last]) => first.firstLine <= firstLine && firstLine <= last.lastLine);
}

/** Blank lines part an HTML table into several blocks. The converter itself decides what is a table among them. */
function htmlTableAround({ document }: Site, block: Block): Extent | undefined {
  let first: Block | undefined;
  let depth = 0;
  for (const sibling of block.parent!.children) {
    const isMarkup = sibling.kind === "html" || sibling.kind === "marker" || (first && sibling.kind !== "fencedCode");
    const text = isMarkup ? document.source.slice(sibling.start, sibling.end) : "";
    for (const [, slash] of text.matchAll(/<(\/?)table(?![\w-])/gi)) {
      if (!slash) first ??= sibling;
      depth = Math.max(0, depth + (slash ? -1 : 1));
    }
    if (depth > 0) continue;
    if (sibling.start >= block.start) return first && [first, sibling];
    first = undefined;
  }
  return undefined;
}

/** Whatever would change the table under the cursor. */
export const tableActions: Refactoring = (site) => {
  const block = blocksAt(site.document, site.offset).at(-1);
  if (!block) return [];
  const html = offer(site, "convertHtml", htmlTableAround(site, block));
  if (block.kind === "fencedCode" || !site.document.source.slice(block.start, block.end).includes("|")) return html;
  return [
    ...html,
    ...offer(site, "repair", brokenTableAround(site, block)),
    ...offer(site, "wrap", block.kind === "table" ? [block, block] : undefined),
    ...offer(site, "unwrap", wrappedTableAround(block)),
  ];
};
