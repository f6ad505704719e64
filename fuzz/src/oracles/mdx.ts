import type { Oracle } from ".";

/** The module that the MDX compiler makes of a text, with the white space of its prose collapsed. */
export async function mdxOracle(): Promise<Oracle> {
  const [{ compile }, { default: gfm }] = await Promise.all([import("@mdx-js/mdx"), import("remark-gfm")]);
  interface TreeNode {
    type: string;
    value?: string;
    children?: TreeNode[];
  }
  const collapse = (node: TreeNode): void => {
    if (node.type === "text" || node.type === "inlineCode") node.value = node.value!.replace(/[ \t\n]+/g, " ");
    for (const [key, value] of Object.entries(node))
      if (key === "alt") Object.assign(node, { alt: String(value).replace(/\s+/g, " ") });
    node.children?.forEach(collapse);
  };
  return {
    read: (text) => compile(text, { remarkPlugins: [gfm, () => collapse] }).then(String, () => undefined),
  };
}
