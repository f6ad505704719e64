import type { Oracle } from ".";

interface PandocNode {
  t?: string;
  c?: unknown;
}

const collapse = (text: string): string => text.replace(/\s+/g, " ").trim();
const isGap = (node: unknown): boolean => ["Space", "SoftBreak"].includes((node as PandocNode | null)?.t ?? "");

/** Drops from Pandoc's tree what no output shows: the kind of a gap, and white space in math and inline tags. */
function withoutLayout(_key: string, node: unknown): unknown {
  if (Array.isArray(node)) return node.filter((child, index) => !isGap(child) || !isGap(node[index - 1]));
  if (isGap(node)) return " ";
  const { t: type, c: content } = (node ?? {}) as PandocNode;
  if (type === "ColWidth") return (content as number).toFixed(6);
  if (type !== "Math" && type !== "RawInline") return node;
  const [kind, text] = content as [unknown, string];
  return [type, kind, type === "Math" ? collapse(text) : text.replace(/\s+/g, " ")];
}

/** Stands in for knitr, which hands Pandoc a plain code block for each chunk. The header stays, as an attribute. */
export function withChunksRun(text: string): string {
  const header = /(?<=^[\t >]*`{3,}) *\{+[A-Za-z]\w*(?:[ ,].*)?\}+ *$/gm;
  return text.replace(header, (written) => `{header=${Buffer.from(written.trim()).toString("hex")}}`);
}

export async function pandocOracle(from: string, prepare = (text: string): string => text): Promise<Oracle> {
  const { convert } = await import("pandoc-wasm");
  return {
    async read(text) {
      const { stdout } = await convert({ from, to: "json" }, prepare(text), {});
      return stdout ? JSON.stringify(JSON.parse(stdout), withoutLayout) : undefined;
    },
  };
}
