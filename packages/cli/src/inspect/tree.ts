import type { Block, Content } from "@mdfix/core";
import { contentsOf, isContainer, writtenText } from "@mdfix/core/internal";

/** A block or an inline as plain data. `start` and `end` are offsets into the text, in UTF-16 code units. */
export interface TreeNode {
  kind: string;
  start: number;
  end: number;
  /** What sets it apart from others of its kind, such as a heading's level. */
  facts?: Record<string, unknown>;
  /** The text of a node without children, with no prefix of a list or quote. */
  text?: string;
  children?: TreeNode[];
}

const FACTS: { [Kind in Block["kind"]]?: (keyof Extract<Block, { kind: Kind }>)[] } = {
  definition: ["marker"],
  fencedCode: ["info"],
  footnoteDefinition: ["label"],
  frontMatter: ["language"],
  heading: ["level"],
  linkDefinition: ["label"],
  list: ["isTight"],
  listItem: ["marker", "checked"],
  marker: ["role"],
  paragraph: ["captionOf"],
  textTable: ["form"],
};
/** Inlines may nest without end, which neither an indented listing nor `JSON.stringify` bears. */
const MAX_INLINE_DEPTH = 50;

/** Nests the flat list of inlines, and gives the text between them nodes too. */
function inlineNodes(content: Content): TreeNode[] {
  const { text, inlines } = content;
  const nodeOf = (kind: string, start: number, end: number): TreeNode => ({
    kind,
    start: content.sourceOffset(start),
    end: content.sourceOffset(end),
  });
  let index = 0;
  function between(from: number, to: number, depth: number): TreeNode[] {
    const nodes: TreeNode[] = [];
    const addTextUpTo = (end: number): void => {
      if (end > from) nodes.push({ ...nodeOf("text", from, end), text: text.slice(from, end) });
    };
    for (let inline; (inline = inlines[index]) && inline.start < to;) {
      index++;
      // An overlay may cross the ends of other inlines, so it has no place in a tree.
      if (inline.start < from || inline.end > to) continue;
      addTextUpTo(inline.start);
      const node = nodeOf(inline.kind, inline.start, inline.end);
      if (inline.target?.destination) node.facts = { url: inline.target.destination.url };
      const holdsMore = depth < MAX_INLINE_DEPTH && (inlines[index]?.start ?? Infinity) < inline.end;
      if (holdsMore) node.children = between(inline.start, inline.end, depth + 1);
      else node.text = text.slice(inline.start, inline.end);
      nodes.push(node);
      from = inline.end;
    }
    addTextUpTo(to);
    return nodes;
  }
  return between(0, text.length, 0);
}

function childrenOf(block: Block): TreeNode[] | undefined {
  if (isContainer(block)) return block.children.map(treeOf);
  if (block.kind !== "table") return contentsOf(block).map(inlineNodes)[0];
  return block.rows.map(({ line, cells }) => ({
    kind: "row",
    start: line.start,
    end: line.end,
    children: cells.map((cell) => ({ kind: "cell", start: cell.start, end: cell.end, children: inlineNodes(cell) })),
  }));
}

/** A block and all that it holds. */
export function treeOf(block: Block): TreeNode {
  const node: TreeNode = { kind: block.kind, start: block.start, end: block.end };
  const facts = (FACTS[block.kind] ?? [])
    .map((name) => [name, Reflect.get(block, name) as unknown] as const)
    .filter(([, value]) => value !== undefined && value !== "");
  if (facts.length > 0) node.facts = Object.fromEntries(facts);
  const children = childrenOf(block);
  if (children) node.children = children;
  else if (!isContainer(block)) node.text = writtenText(block);
  return node;
}

/** One line for each node, indented by its depth. */
export function listTree({ kind, start, end, facts = {}, text, children = [] }: TreeNode, indent = ""): string {
  const words = [
    `${kind}@${start}..${end}`,
    ...Object.entries(facts).map(([name, value]) => `${name}=${JSON.stringify(value)}`),
    ...(text === undefined ? [] : [JSON.stringify(text)]),
  ];
  return `${indent}${words.join(" ")}\n${children.map((child) => listTree(child, `${indent}  `)).join("")}`;
}
