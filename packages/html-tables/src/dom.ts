import type { DefaultTreeAdapterTypes } from "parse5";

/** An element of parse5's tree. */
export type Element = DefaultTreeAdapterTypes.Element;
/** An element, a text or a comment. */
export type Node = DefaultTreeAdapterTypes.ChildNode;

/** Thrown at the first thing in a table that a pipe table cannot hold. The message completes "This table …". */
export class Unconvertible extends Error {}

/** Whether the node has a tag, unlike a text or a comment. */
export function isElement(node: Node): node is Element {
  return "tagName" in node;
}

/** The decoded value of an attribute, whose name is given in lower case. */
export function attributeOf({ attrs }: Element, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

/** Makes each run of HTML's white space one space. A no-break space is none. */
export function collapseSpaces(text: string): string {
  return text.replace(/[ \t\n\r\f]+/g, " ");
}
