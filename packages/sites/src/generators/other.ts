import type { Flavor } from "@mdfix/core";
import { looseLinks } from "../links/plain";
import { once } from "../once";
import { folderOf, isWithin, joinPath, nameOf, pathBelow } from "../paths";
import { mayBePage } from "../repository-files";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

/** A generator of which only the pages and their flavor are known. */
interface Sketch {
  readonly generator: string;
  readonly marker: RegExp;
  /** What its settings must say. */
  readonly says?: RegExp;
  /** Default: any. */
  readonly folders?: readonly string[];
  /** The flavor of `.md` files, if the settings match. Default: `gfm`. */
  readonly flavor?: readonly [Flavor, RegExp];
}

const NEXT_FOLDERS = ["pages", "content", "app", "src"];
const FORMAT_IS_MDX = /\bformat["']?\s*:\s*["']mdx["']/;
const TAKES_MD = /\bextensions["']?\s*:\s*\[[^\]]*["'`]\.?md["'`]/;

const SKETCHES: readonly Sketch[] = [
  { generator: "Nextra", marker: /^next\./, says: /nextra/, folders: NEXT_FOLDERS, flavor: ["mdx", FORMAT_IS_MDX] },
  { generator: "Next.js", marker: /^next\./, says: /mdx/i, folders: NEXT_FOLDERS, flavor: ["mdx", FORMAT_IS_MDX] },
  { generator: "Gatsby", marker: /^gatsby/, says: /gatsby-plugin-mdx/, flavor: ["mdx", TAKES_MD] },
  { generator: "Gatsby", marker: /^gatsby/ },
  { generator: "Mintlify", marker: /^(?:mint|docs)\.json/, flavor: ["mdx", /^/] },
  { generator: "mdsvex", marker: /^mdsvex/, flavor: ["mdsvex", TAKES_MD] },
  { generator: "mdsvex", marker: /^svelte/, says: /mdsvex/, flavor: ["mdsvex", TAKES_MD] },
  { generator: "Rspress", marker: /^rspress/ },
  { generator: "VuePress", marker: /^\.vuepress/ },
  { generator: "Eleventy", marker: /eleventy/ },
  { generator: "Zola", marker: /\.toml$/, says: /\bbase_url\b/, folders: ["content"] },
  { generator: "GitBook", marker: /^\.gitbook/ },
  { generator: "DocFX", marker: /^docfx/ },
  { generator: "docsify", marker: /^_sidebar/ },
];

/** The generators without a file of their own. */
export const other: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const script = Script.read(files.list(foundBy) ? files.matching(foundBy, /^config\./) : [foundBy], files);
  const sketch = SKETCHES.find(({ marker, says }) => marker.test(nameOf(foundBy)) && (!says || script.has(says)));
  if (!sketch) return undefined;
  const folders = sketch.folders?.map((name) => joinPath(root, name));
  return {
    generator: sketch.generator,
    foundBy,
    root,
    flavor: sketch.flavor && script.has(sketch.flavor[1]) ? sketch.flavor[0] : "gfm",
    extensions: showsLineBreaks(script) ? { hardLineBreaks: true } : {},
    problems: [],
    takesAll: !folders,
    links: once(() => looseLinks(root, files)),
    builds: (path) => (folders ? isWithin(folders, path) : mayBePage(pathBelow(root, path))),
  };
};
