import type { Files } from "../files";
import { extensionOf, isMarkdownPath, stemOf } from "../paths";
import { hasFrontMatter } from "../settings/front-matter";
import { doubted, fileAmong, follow, found, isRoute, missingFile, under, UNKNOWN_TARGET } from "./resolution";
import type { Destination, LinkRules, Resolution } from "./rules";
import { GITHUB_ANCHORS } from "./slugs";
import { hasComponent } from "./tags";

/** What Pandoc and its like make of a document. */
export const RENDERED = /^\.(?:html?|pdf|docx|epub|pptx|ipynb|xml)$/;
const SOURCE_EXTENSIONS = [".md", ".mdx", ".qmd", ".Rmd"];

/** The file at a path, or the document from which a site would build what is there. */
export function fileOrSource(path: string, files: Files, extensions = SOURCE_EXTENSIONS): Resolution | undefined {
  if (files.kindOf(path)) return found(path);
  const stem = RENDERED.test(extensionOf(path)) ? stemOf(path) : path;
  return fileAmong(
    extensions.map((extension) => stem + extension),
    files,
  );
}

/** Most generators serve a page `a.md` at `a/`, from where a browser follows its links. */
function fromAddress(path: string, from: string, files: Files): Resolution | undefined {
  const mayBeServed = path.startsWith("../") && !isMarkdownPath(path) && hasFrontMatter(files.read(from) ?? "");
  return mayBeServed ? fileOrSource(under(stemOf(from), path), files) : undefined;
}

/** For a site whose routes are not known: only a relative path with a file's extension can be missing. */
export function resolveLoosely(
  { path }: Destination,
  from: string,
  root: string | undefined,
  files: Files,
): Resolution {
  const isAbsolute = path.startsWith("/");
  if (isAbsolute && root === undefined) return UNKNOWN_TARGET;
  const target = follow(path, from, root ?? "/");
  return (
    fileOrSource(target, files) ??
    fromAddress(path, from, files) ??
    (isAbsolute || isRoute(path) || path.endsWith("/") ? UNKNOWN_TARGET : missingFile([target], files))
  );
}

/** The links of a generator whose rules are not known. It may take a path from its root, and serve images from anywhere. */
export function looseLinks(root: string, files: Files): LinkRules {
  return {
    anchors: { ...GITHUB_ANCHORS, isLoose: true },
    resolve(destination, from) {
      const resolution = resolveLoosely(destination, from, root, files);
      if (resolution.status !== "missing") return resolution;
      return (
        fileAmong([under(root, destination.path)], files) ?? doubted(resolution, !/\.mdx?$/.test(destination.path))
      );
    },
    addsAnchors: (text) => hasComponent(text, /^$/) || /^[ \t]*\{[{%]/m.test(text),
  };
}
