import type { Oracle } from ".";
import { normalizeBlocks } from "./html";

/** The Svelte component that mdsvex makes of a text. */
export async function mdsvexOracle(): Promise<Oracle> {
  const { compile } = await import("mdsvex");
  return {
    async read(text) {
      const component = await compile(text, { highlight: false }).catch(() => undefined);
      // It breaks the lines of a long tag, also before the `>`.
      return component && normalizeBlocks(component.code.replace(/"\n *>/g, '">'));
    },
  };
}
