import type { Files } from "../files";
import { fileAmong, follow, found, under } from "../links/resolution";
import type { LinkRules } from "../links/rules";
import { GITHUB_ANCHORS } from "../links/slugs";
import { findTags, type Tag } from "../links/tags";
import { filesBelow, groupedBy } from "../links/walk";
import { once } from "../once";
import { folderOf, joinPath, nameOf, pathBelow } from "../paths";
import { isHidden } from "../repository-files";
import { at, readData } from "../settings/data";
import type { Generator, Problem } from "../site";

/** In a table, the pipe before a link's text is escaped. */
const WIKILINK: Tag = [
  "wikilink",
  /(?<!\\|<code>)\[\[ *(?<url>[^[\]|\n]*[^[\]|\n\\ ]) ?(?:\\?\|[^[\]\n]*)?\]\](?!\()/dg,
];

const withoutMd = (path: string): string => path.replace(/\.md$/i, "");

function linksOf(root: string, files: Files): LinkRules {
  const all = once(() => filesBelow([root], /^/, files));
  const byName = once(() => groupedBy(all(), (path) => [withoutMd(nameOf(path)).toLowerCase()]));
  return {
    // A link quotes a heading's text, or names a block, a heading below another, or a place in a PDF.
    anchors: { ...GITHUB_ANCHORS, isLoose: true, generated: /^\^|[#=]/ },
    referencesIn: (text) => findTags(text, [WIKILINK]),
    resolve({ path }, from) {
      const places = [follow(path, from, root), under(root, path)];
      const expected = places.flatMap((place) => [place, `${place}.md`]);
      const direct = fileAmong(expected, files) ?? (files.kindOf(places[0]!) && found(places[0]!));
      if (direct) return direct;
      const ending = withoutMd(under("/", path)).toLowerCase();
      const named = byName()
        .get(nameOf(ending))
        ?.find((it) => withoutMd(it).toLowerCase().endsWith(ending));
      if (named !== undefined) return found(named);
      const names = (): string[] => all().map((it) => withoutMd(nameOf(it)));
      return { status: "missing", expected, name: withoutMd(nameOf(path)), names };
    },
  };
}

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
    links: once(() => linksOf(root, files)),
    builds: (path) => !isHidden(pathBelow(root, path) ?? "."),
  };
};
