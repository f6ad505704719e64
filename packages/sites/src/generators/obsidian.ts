import { folderOf, joinPath, pathBelow } from "../paths";
import { isHidden } from "../repository-files";
import { at, readData } from "../settings/data";
import type { Generator, Problem } from "../site";

/** A vault of Obsidian, which shows each line break unless "Strict line breaks" is on. */
export const obsidian: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const problems: Problem[] = [];
  const settingsPath = joinPath(foundBy, "app.json");
  const settings = files.read(settingsPath)?.trim() ? readData(settingsPath, files, problems) : {};
  return {
    generator: "Obsidian",
    foundBy,
    root,
    flavor: "gfm",
    extensions: at(settings, "strictLineBreaks") === true ? {} : { hardLineBreaks: true },
    problems,
    isViewer: true,
    builds: (path) => !isHidden(pathBelow(root, path) ?? "."),
  };
};
