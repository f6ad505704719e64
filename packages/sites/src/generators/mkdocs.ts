import type { Files } from "../files";
import { folderOf, joinPath, pathBelow } from "../paths";
import { isHidden, mayBePage } from "../repository-files";
import { at, isTable, listAt, merged, readData, type Table, tableOf, textAt, UNKNOWN } from "../settings/data";
import type { Extensions, Generator, Problem } from "../site";

function readInherited(path: string, files: Files, problems: Problem[], heirs: string[] = []): Table | undefined {
  const own = readData(path, files, problems);
  const parent = textAt(own, "INHERIT");
  // Zensical keeps the same settings in one table.
  if (!own || parent === undefined) return own && tableOf(own.project ?? own);
  const parentPath = joinPath(folderOf(path), parent);
  if (heirs.includes(parentPath)) {
    problems.push({ path, message: "INHERIT leads in a circle" });
    return own;
  }
  return merged(readInherited(parentPath, files, problems, [...heirs, path]) ?? {}, own);
}

/** Extensions and plugins are a list of names and one-key tables, or one table. */
function optionsByName(settings: Table | undefined, key: string): Map<string, Table> {
  const entries = listAt(settings, key).flatMap((item) => (isTable(item) ? Object.entries(item) : [[item, {}]]));
  return new Map(
    entries.flatMap(([name, options]): [string, Table][] => {
      const short = String(name).replace(/^markdown\.extensions\.|^material\/|:.*/g, "");
      // In TOML, `[pymdownx.superfences]` is a table within a table.
      if (short !== "pymdownx") return [[short, tableOf(options)]];
      return Object.entries(tableOf(options)).map(([inner, its]) => [`pymdownx.${inner}`, tableOf(its)]);
    }),
  );
}

/** Syntax that is not listed stays on: themes and plugins add extensions of their own. */
function syntaxOf(markdown: Map<string, Table>, plugins: Map<string, Table>): Extensions {
  const hasSuperFences =
    markdown.has("pymdownx.superfences") || markdown.has("pymdownx.extra") || plugins.has("techdocs-core");
  const fenceOptions = hasSuperFences && markdown.get("pymdownx.highlight")?.use_pygments !== false;
  return { fenceOptions, ...(markdown.has("nl2br") && { hardLineBreaks: true }) };
}

/** MkDocs, and the programs that took over its settings. */
export const mkdocs: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const problems: Problem[] = [];
  const settings = readInherited(foundBy, files, problems);
  const text = files.read(foundBy) ?? "";
  const markdown = optionsByName(settings, "markdown_extensions");
  const plugins = optionsByName(settings, "plugins");
  if (!settings && /^[^#\n]*\bnl2br/m.test(text)) markdown.set("nl2br", {});

  const named = textAt(settings, "docs_dir");
  const docs = joinPath(root, named ?? "docs");
  const isUnknown = settings ? at(settings, "docs_dir") === UNKNOWN : text.includes("docs_dir");
  if (settings && isUnknown) {
    problems.push({ path: foundBy, message: "docs_dir has no default; every page below this file is read as MkDocs" });
  } else if (named !== undefined && !files.list(docs)) {
    problems.push({ path: foundBy, message: `the docs_dir "${named}" does not exist; name the pages' flavor` });
  }
  return {
    generator: "MkDocs",
    foundBy,
    root,
    flavor: "mkdocs",
    extensions: syntaxOf(markdown, plugins),
    problems,
    builds(path) {
      if (isUnknown) return mayBePage(pathBelow(root, path));
      const page = pathBelow(docs, path);
      return page !== undefined && !(docs === root && isHidden(page));
    },
  };
};
