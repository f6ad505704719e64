import type { DefaultTreeAdapterTypes } from "parse5";

export type Element = DefaultTreeAdapterTypes.Element;
export type Node = DefaultTreeAdapterTypes.ChildNode;

/** Thrown at the first thing in a table that a pipe table cannot hold. The message completes "This table …". */
export class Unconvertible extends Error {}

export function isElement(node: Node): node is Element {
  return "tagName" in node;
}

export function attributeOf({ attrs }: Element, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

/** Makes each run of HTML's white space one space. A no-break space is none. */
export function collapseSpaces(text: string): string {
  return text.replace(/[ \t\n\r\f]+/g, " ");
}
