import { FLAVORS } from "./by-name";
import * as dialects from "./dialects/flavors";
import type { Flavor } from "./tree/syntax";

const ENDINGS = FLAVORS.flatMap((flavor) =>
  (dialects[flavor].fileEndings ?? []).map((ending) => ({ ending, flavor, suffix: `.${ending.toLowerCase()}` })),
);

/** The extensions of Markdown files, which match in any letter case. */
export const MARKDOWN_EXTENSIONS = [
  ...["md", "markdown", "mdown", "mkd"],
  ...ENDINGS.map(({ ending }) => ending).filter((ending) => !ending.includes(".")),
];

/** The flavor that a path's extension fixes, if it fixes one. */
export function flavorOfPath(path: string): Flavor | undefined {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).toLowerCase();
  // A name's first dot starts no extension.
  return ENDINGS.find(({ suffix }) => name.length > suffix.length && name.endsWith(suffix))?.flavor;
}
