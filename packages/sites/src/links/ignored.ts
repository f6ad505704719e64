import ignore from "ignore";
import type { Files } from "../files";
import { folderOf, foldersUpFrom, isWithin, joinPath, pathBelow } from "../paths";

/** Whether a checkout may lack the file though a build has it: git ignores it, or it lies in a submodule. */
export function isLeftOutOfGit(path: string, files: Files): boolean {
  let isIgnored: boolean | undefined;
  for (const folder of foldersUpFrom(folderOf(path))) {
    const names = files.list(folder);
    if (names?.has(".gitignore") && isIgnored === undefined) {
      const file = joinPath(folder, ".gitignore");
      const rules = files.remember(file, "rules", () =>
        ignore({ ignorecase: false, allowRelativePaths: true }).add(files.read(file) ?? ""),
      );
      const relative = pathBelow(folder, path) ?? "";
      const verdicts = relative === "" ? [] : [rules.test(relative), rules.test(`${relative}/`)];
      // The nearest file that speaks of the path decides.
      if (verdicts.some(({ ignored, unignored }) => ignored || unignored))
        isIgnored = verdicts.some((it) => it.ignored);
    }
    if (names?.has(".gitmodules")) {
      const modules = files.read(joinPath(folder, ".gitmodules"))?.matchAll(/^[ \t]*path *= *(.*\S)/gm) ?? [];
      const absent = Array.from(modules, ([, it]) => joinPath(folder, it!)).filter((it) => !files.list(it)?.size);
      if (isWithin(absent, path)) return true;
    }
    if (names?.has(".git")) break;
  }
  return isIgnored ?? false;
}
