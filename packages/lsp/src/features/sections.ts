import type { Block } from "@mdfix/core";
import type { DocumentIndex, HeadingEntry } from "@mdfix/lint/internal";

/** A heading and all that stands under it. */
interface Section {
  readonly heading: HeadingEntry;
  last: Block;
}

/** A heading in a quote or a callout rules only there, and ends no section outside. */
export function sectionsOf({ headings }: DocumentIndex): Section[] {
  const openIn = new Map<Block, Section[]>();
  return headings.map((heading) => {
    const parent = heading.block.parent!;
    const open = openIn.get(parent) ?? [];
    openIn.set(parent, open);
    while ((open.at(-1)?.heading.level ?? 0) >= heading.level) open.pop()!.last = heading.block.previous!;
    const section = { heading, last: parent.children.at(parent.kind === "div" && parent.isClosed ? -2 : -1)! };
    open.push(section);
    return section;
  });
}
