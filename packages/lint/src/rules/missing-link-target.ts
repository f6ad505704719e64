import { dialectOf } from "../dialects";
import { defineRule } from "../rule";
import { isRendered } from "../symbols/links";
import type { Link } from "../symbols/types";
import { anchorsOf, hasAnchor } from "../workspace/anchors";
import { extensionOf, folderOf, isMarkdownPath, nameOf } from "../workspace/paths";
import { Scope } from "../workspace/scope";
import type { Workspace } from "../workspace/workspace";

/** A template, inline code, a bundler's alias, or a page of the repository's host such as `../../wiki/a.md`. */
const IS_NO_FILE = /[{}`$<*]|^[@~]|^(?:\.\.\/){2,}(?:actions|blob|raw|releases|tree|wiki|workflows)\//;
/** What a site makes of a page: `guide`, `guide/`, `v1.2`, `guide.html`. */
const ROUTE = /^(?:|\.html?|\.\d.*)$/;
const RENDERED = /^\.(?:pdf|docx|epub|pptx|ipynb|xml)$/;
const SOURCE_EXTENSIONS = [".md", ".mdx", ".qmd", ".Rmd"];

/** The file at the path, or the document from which a site would build what is there. */
function findTarget(path: string, workspace: Workspace): string | undefined {
  if (workspace.kindOf(path)) return path;
  const extension = extensionOf(path);
  if (!ROUTE.test(extension) && !RENDERED.test(extension)) return undefined;
  const stem = /^\.\d/.test(extension) ? path : path.slice(0, path.length - extension.length);
  return SOURCE_EXTENSIONS.map((it) => stem + it).find((it) => workspace.kindOf(it) === "file");
}

function isCheckable({ path, form }: Link, scope: Scope): boolean {
  if (form === "html" && dialectOf(scope.index.document).resolvesHtmlUrlsFromRoute) return false;
  if (!path || IS_NO_FILE.test(path)) return false;
  // `/docs/a.png` is a route into another part of the site unless the project has that first folder.
  const top = scope.pathOf({ path: /^\/[^/]+(?=\/)/.exec(path)?.[0] });
  return top === undefined || scope.workspace?.kindOf(top) === "folder";
}

/** `[a](b.md#c)` needs the file, and the anchor in it. */
export const missingLinkTarget = defineRule({
  name: "missing-link-target",
  summary: "A relative link or image leads to a file, or an anchor in a file, that does not exist.",
  explanation:
    "Names must match in case, as on a web server. No URL is fetched. A site's routes are followed where a source " +
    "is found, as from `guide.html` or `guide` to `guide.md`, and are otherwise left alone. So are paths with a " +
    "template in them, and paths that start with `/` outside a Quarto project.",
  codes: { "missing-link-target": "warning" },
  example: {
    text: "See [glazes](glaze.md) and [firing](kiln.md#cooling).\n",
    files: { "glazes.md": "# Glazes\n", "kiln.md": "# Firing\n" },
  },
  check({ index, scope, speller, report }) {
    const { workspace } = scope;
    if (!workspace || scope.isPartial) return;
    for (const link of index.links) {
      const path = isCheckable(link, scope) && isRendered(link, index) ? scope.pathOf(link) : undefined;
      if (path === undefined) continue;
      const target = findTarget(path, workspace);
      if (target === undefined) {
        if (ROUTE.test(extensionOf(path)) || link.path!.endsWith("/")) continue;
        const folder = link.path!.slice(0, link.path!.lastIndexOf("/") + 1);
        const neighbours = (): Iterable<string> => workspace.list(folderOf(path))?.keys() ?? [];
        report(link.urlSpan, `File '${link.path}' not found`, {
          help: speller.help(nameOf(path), neighbours, (name) => folder + name),
        });
        continue;
      }

      const fragment = link.fragment?.text;
      if (!fragment || !isMarkdownPath(target) || RENDERED.test(extensionOf(path))) continue;
      const targetIndex = target === scope.path ? index : workspace.indexOf(target);
      const targetScope = targetIndex && new Scope(targetIndex, target, workspace);
      if (!targetScope || hasAnchor(targetScope, fragment)) continue;
      report(link.urlSpan, `Anchor '#${fragment}' not found in '${link.path}'`, {
        help: speller.help(
          fragment,
          () => anchorsOf(targetScope),
          (name) => `#${name}`,
        ),
      });
    }
  },
});
