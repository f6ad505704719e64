import type { Content } from "@mdfix/core";
import { type List, type ListItem, prefixOf } from "@mdfix/core/internal";
import { listAt, listsIn } from "./lists";
import { type Refactoring, type Rewrite, rewrite, type Site } from "./refactoring";

type ListKind = "bullet" | "numbered" | "task";

const BOX = /^\[[ xX]\](?:[ \t]+|$)/;

function kindOf({ isOrdered, children }: List): ListKind {
  if (children.every(({ checked }) => checked !== undefined)) return "task";
  return isOrdered ? "numbered" : "bullet";
}

function textOf({ children: [first] }: ListItem): Content | undefined {
  return first?.kind === "paragraph" ? first.content : undefined;
}

function setMarker(item: ListItem, marker: string): void {
  const { first, rest } = prefixOf(item)!;
  // Content that stands at a tab stop stays there, as some renderers need it to.
  const isPadded = first.length > item.indent + item.marker.length + 1;
  const prefix = `${" ".repeat(item.indent)}${marker} `.padEnd(isPadded ? first.length : 0);
  const width = rest.length === first.length ? prefix.length : rest.length;
  item.prefix = { first: prefix, rest: " ".repeat(width), hanging: " ".repeat(prefix.length) };
}

function convert(site: Site, kind: ListKind): Rewrite[] {
  return rewrite(site, `Convert to a ${kind} list`, (document) => {
    const list = listAt(document, site.offset)!;
    if (list.isIgnored) return undefined;
    list.children.forEach((item, at) => {
      if (list.isOrdered !== (kind === "numbered")) setMarker(item, kind === "numbered" ? `${at + 1}.` : "-");
      const content = textOf(item);
      if (kind === "task" && item.checked === undefined) content?.edit(`[ ] ${content.text}`);
      else if (kind !== "task" && item.checked !== undefined) content?.edit(content.text.replace(BOX, ""));
    });
    const place = listsIn(document).indexOf(list);
    return (result) => kindOf(listsIn(result)[place]!) === kind;
  });
}

/** Changes the innermost list between bullets, numbers and tasks. */
export const convertList: Refactoring = (site) => {
  const list = listAt(site.document, site.offset);
  if (!list) return [];
  const kinds: readonly ListKind[] = ["bullet", "numbered", "task"];
  return kinds.filter((kind) => kind !== kindOf(list)).flatMap((kind) => convert(site, kind));
};
