import { folderOf, isWithin, joinPath } from "../paths";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

/** Astro, with or without Starlight. It compiles only `.mdx` files as MDX. */
export const astro: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const script = Script.read([foundBy], files);
  const source = joinPath(root, script.stringsOf("srcDir")[0] ?? "src");
  const collections = Script.read(files.matching(source, /^content\.config\./), files);
  const folders = [source, ...collections.stringsOf("base").map((base) => joinPath(root, base))];
  return {
    generator: script.has(/@astrojs\/starlight/) ? "Starlight" : "Astro",
    foundBy,
    root,
    flavor: "gfm",
    extensions: showsLineBreaks(script) ? { hardLineBreaks: true } : {},
    problems: [],
    builds: (path) => isWithin(folders, path),
  };
};
