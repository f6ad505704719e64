import { folderOf, isWithin, joinPath, pathBelow } from "../paths";
import { mayBePage } from "../repository-files";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

const USUAL_FOLDERS = ["docs", "blog", "src", "i18n"];

/** Docusaurus. */
export const docusaurus: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const script = Script.read([foundBy], files);
  // A version has a `path` too, which is a route and seldom a folder.
  const named = script
    .valuesOf("path")
    .flatMap(({ strings }) => (strings.length > 0 ? strings.join("/").replace(/^\$\{__dirname\}/, ".") : []))
    .filter((path) => path !== "" && !path.startsWith("/"))
    .map((path) => joinPath(root, path));
  const folders = [
    ...USUAL_FOLDERS.map((name) => joinPath(root, name)),
    ...files.matching(root, /versioned_docs$/, "folder"),
    ...named.filter((folder) => !isWithin([folder], root)),
  ];
  // With `path: ".."`, the site's own folder and the repository's README lie among the pages.
  const around = named.filter((folder) => isWithin([folder], root));

  const [format] = script.valuesOf("markdown").flatMap((options) => options.stringsOf("format"));
  // Before version 3 it ran the first MDX, which reads indented code and HTML as CommonMark does.
  const isOld = /"@docusaurus\/core":\s*"\D*2\./.test(files.read(joinPath(root, "package.json")) ?? "");
  return {
    generator: "Docusaurus",
    foundBy,
    root,
    flavor: isOld || format === "md" || format === "detect" ? "gfm" : "mdx",
    extensions: showsLineBreaks(script) ? { hardLineBreaks: true } : {},
    problems: [],
    builds: (path) => isWithin(folders, path) || around.some((folder) => mayBePage(pathBelow(folder, path))),
  };
};
