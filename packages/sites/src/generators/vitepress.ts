import { folderOf, joinPath, pathBelow } from "../paths";
import { isHidden } from "../repository-files";
import { matcherOf } from "../settings/globs";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

const SCRIPT = /\.[cm]?[jt]s$/;

/** VitePress. */
export const vitepress: Generator = (marker, files) => {
  const root = folderOf(marker);
  const scripts = [...files.matching(marker, SCRIPT), ...files.matching(joinPath(marker, "config"), SCRIPT)];
  const script = Script.read(scripts, files);
  const source = joinPath(root, script.stringsOf("srcDir")[0] ?? ".");
  const isExcluded = matcherOf(script.stringsOf("srcExclude"));
  return {
    generator: "VitePress",
    foundBy: scripts.find((path) => /\/config(?:\/index)?\.\w+$/.test(path)) ?? marker,
    root,
    flavor: "gfm",
    extensions: showsLineBreaks(script) ? { hardLineBreaks: true } : {},
    problems: [],
    builds(path) {
      const page = pathBelow(source, path);
      return page !== undefined && !isHidden(page) && !isExcluded(page);
    },
  };
};
