import type { Syntax } from "../../tree/syntax";

/** Whether the release to follow is Pandoc `3.minor` or a later one. */
export function isAtLeast(minor: number, { pandocRelease = "3.9" }: Syntax): boolean {
  return pandocRelease === "latest" || Number(pandocRelease.slice("3.".length)) >= minor;
}
