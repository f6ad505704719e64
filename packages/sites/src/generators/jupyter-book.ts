import { once } from "../once";
import { folderOf, joinPath, nameOf, pathBelow } from "../paths";
import { mayBePage } from "../repository-files";
import { at, readData, textsAt } from "../settings/data";
import type { Generator, Problem } from "../site";
import { mystLinks, mystSyntax } from "./myst";

const DEFAULT_EXTENSIONS = ["colon_fence", "dollarmath", "linkify", "substitution", "tasklist"];

/** Jupyter Book: the first on Sphinx, with a `_toc.yml`, and the second with a `myst.yml`. */
export const jupyterBook: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const problems: Problem[] = [];
  const contents = files.read(foundBy) ?? "";
  const settingsPath = joinPath(root, "_config.yml");
  let enabled: string[] | undefined;
  if (nameOf(foundBy) === "_toc.yml") {
    if (!/^(?:root|- file)\s*:/m.test(contents)) return undefined;
    const settings = files.kindOf(settingsPath) ? readData(settingsPath, files, problems) : {};
    const lists = [at(settings, "parse"), at(settings, "sphinx", "config")].map((it) =>
      at(it, "myst_enable_extensions"),
    );
    enabled = settings && (lists.some(Boolean) ? lists.flatMap((list) => textsAt(list)) : DEFAULT_EXTENSIONS);
  }
  return {
    generator: "Jupyter Book",
    foundBy,
    root,
    flavor: "myst",
    extensions: mystSyntax(enabled),
    problems,
    links: once(() => mystLinks(root, files.read(settingsPath) ?? contents, files)),
    builds(path) {
      const page = pathBelow(root, path);
      return mayBePage(page) || (page === "README.md" && /(?:root|file):\s*README\b/.test(contents));
    },
  };
};
