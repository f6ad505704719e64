import type { Files } from "../files";
import { fileOrSource, resolveLoosely } from "../links/plain";
import { follow, found, missingFile, under, UNKNOWN_TARGET } from "../links/resolution";
import type { LinkRules } from "../links/rules";
import { filesBelow, groupedBy } from "../links/walk";
import { once } from "../once";
import { isMarkdownPath, isWithin, joinPath, nameOf, stemOf } from "../paths";
import { hasFrontMatter } from "../settings/front-matter";

/** The host's own pages, as a README reaches them: `../../issues`. GitLab needs one step less. */
const PAGE_OF_HOST =
  /^(?:\.\.\/)+(?:-|actions|blob|commits?|compare|discussions|graphs|issues|labels|merge_requests|milestones?|pulls?|raw|releases|security|tags|tree|wikis?|workflows)(?:\/|$)/;

/** The links of files as GitHub and GitLab show them. Without a `root`, the files are in no repository. */
export function repositoryLinks(root: string | undefined, files: Files): LinkRules {
  // A wiki is a repository of its own, whose pages are found by their names.
  const wikiPages = once(() => {
    const isWiki = root !== undefined && files.kindOf(joinPath(root, "Home.md")) === "file";
    return isWiki
      ? groupedBy(filesBelow([root], /\.md$/, files), (it) => [stemOf(nameOf(it)).toLowerCase()])
      : undefined;
  });
  return {
    foldsFragments: root !== undefined,
    resolve(destination, from) {
      const { path } = destination;
      if (root === undefined) {
        const resolution = resolveLoosely(destination, from, root, files);
        return resolution.status === "missing" && PAGE_OF_HOST.test(path) ? UNKNOWN_TARGET : resolution;
      }
      const target = follow(path, from, root);
      const existing = fileOrSource(target, files);
      if (existing) return existing;
      if (!isWithin([root], target) || PAGE_OF_HOST.test(path)) return UNKNOWN_TARGET;
      const page = wikiPages()?.get(nameOf(target).toLowerCase().replaceAll(" ", "-"))?.[0];
      if (page !== undefined) return found(page);
      // Front matter, MDX, or a link to a built page tells of a generator that we have not found.
      if (/\.html?$/.test(path) || from.endsWith(".mdx") || hasFrontMatter(files.read(from) ?? "")) {
        return resolveLoosely(destination, from, root, files);
      }
      const top = /^\/[^/]+/.exec(path)?.[0];
      const isOfHost = top !== undefined && !files.kindOf(under(root, top)) && !isMarkdownPath(top);
      return { ...missingFile([target, `${target}.md`], files), isDoubtful: isOfHost };
    },
  };
}
