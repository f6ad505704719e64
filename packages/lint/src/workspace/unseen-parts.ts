import { type Files, isInclusion, isMarkdownPath, type Page } from "@mdfix/sites/internal";
import { dialectOf } from "../dialects";
import { losesTextToChunk } from "../symbols/outdented-chunks";
import type { DocumentIndex, Link } from "../symbols/types";

/** The includes of all generators, for a page whose own we have not found. */
const INCLUDE = /^(?:-+8<-|\{[{%][<%#-]?\s*include|<!--\s*@include|[`:]{3,} ?\{include\})/;
/** What in an included template may define a name, or bring in more. */
const DEFINES_NAMES = /<h[1-6]|\b(?:id|name)=|^#+ |^\[.*\]:|\{%-? *(?:for|include)/im;

/** Whether an include brings in Markdown that we read, or text that defines nothing. */
function isFollowed({ form, path, block }: Link, page: Page, files: Files): boolean {
  if (block.kind === "fencedCode" || block.kind === "indentedCode") return true;
  const target = path === undefined ? undefined : page.resolve({ form, path, isImage: false });
  return (
    target?.status === "found" && (isMarkdownPath(target.path) || !DEFINES_NAMES.test(files.read(target.path) ?? ""))
  );
}

/** Whether a generator pastes text that we do not follow into a document, which may then define any name. */
export function hasUnseenParts(index: DocumentIndex, page: Page | undefined, files: Files | undefined): boolean {
  if (index.chunks.some(({ options }) => options.has("child")) || losesTextToChunk(index)) return true;
  const inclusions = index.links.filter(({ form }) => isInclusion(form));
  if (page && inclusions.some((link) => !isFollowed(link, page, files!))) return true;
  const known = new Set(inclusions.map(({ block }) => block));
  const { plugins } = dialectOf(index.document);
  return [...index.blocksOf("marker"), ...index.blocksOf("html")].some((block) => {
    if (known.has(block)) return false;
    const { text } = block.lines[0]!;
    return INCLUDE.test(text) || plugins?.insertion.test(text);
  });
}
