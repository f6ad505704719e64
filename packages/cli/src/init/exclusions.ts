import { existsSync } from "node:fs";
import { join } from "node:path";
import { isMarkdownName } from "../files/selection";
import { pathWithin } from "../platform";
import { signOfGeneration } from "./generated";
import type { Reasoned } from "./house-style";
import { exclusionTest, foldersOf, type Page } from "./pages";
import { fromGitPattern, liftPattern, literalPattern } from "./tools/patterns";
import { readText } from "./tools/read-data";

type Exclusion = Reasoned<string>;

const BY_FOLDER_NAME: Exclusion[] = [
  ...["vendor", "vendored", "third_party", "third-party"].map((name) => ({ value: `${name}/`, origin: "vendored" })),
  ...["fixtures", "__fixtures__", "testdata", "test_data", "__snapshots__"].map((name) => ({
    value: `${name}/`,
    origin: "test data",
  })),
];

/** Fewer generated pages than this do not show that the next page of their folder will be one too. */
const MIN_PAGES_OF_A_KIND = 3;

function linesOf(path: string): { name: string; lines: string[] } {
  const { name, text } = existsSync(path) ? readText(path) : { name: "", text: "" };
  return { name, lines: text.split("\n").map((line) => line.trim()) };
}

function byGitAttributes(folder: string, root: string): Exclusion[] {
  const { name, lines } = linesOf(join(folder, ".gitattributes"));
  const below = pathWithin(root, folder);
  return lines.flatMap((line) => {
    const [, quoted, plain, rest = ""] = /^(?:"([^"]+)"|([^#\s]\S*))(\s.*)$/.exec(line) ?? [];
    const marks = [...rest.matchAll(/\s([-!]?)(linguist-(?:generated|vendored))(=false)?/g)];
    if (marks.length === 0) return [];
    const set = marks.find(([, unset, , isFalse]) => !unset && !isFalse);
    const pattern = (set ? "" : "!") + fromGitPattern(quoted ?? plain!);
    return { value: below ? liftPattern(pattern, below) : pattern, origin: `${name}: ${(set ?? marks[0]!)[0].trim()}` };
  });
}

function bySubmodules(root: string): Exclusion[] {
  const { name, lines } = linesOf(join(root, ".gitmodules"));
  const paths = lines.flatMap((line) => /^path\s*=\s*"?(.+?)"?$/.exec(line)?.[1] ?? []);
  return paths.map((path) => ({ value: `${literalPattern(path)}/`, origin: name }));
}

/** Drops the patterns that bear on no page, such as `*.min.js`, and returns the pages that the others leave. */
function keepEffective(candidates: Exclusion[], pages: Page[], root: string): [Exclusion[], Page[]] {
  const kept: Exclusion[] = [];
  let left = pages;
  for (const candidate of candidates) {
    const { value } = candidate;
    const isNegated = value.startsWith("!");
    const excludes = exclusionTest(
      (isNegated ? [...kept, candidate] : [candidate]).map((each) => each.value),
      root,
    );
    const nowLeft = (isNegated ? pages : left).filter(({ path }) => !excludes(path));
    const isForLaterPages = !isNegated && isMarkdownName(value) && !kept.some((each) => each.value === value);
    if (nowLeft.length !== left.length || isForLaterPages) kept.push(candidate);
    left = nowLeft;
  }
  return [kept, left];
}

/** Patterns that hold a page, the widest first: its name anywhere, its folders, and last its name in its folder's siblings. */
function patternsAround({ name }: Page): string[] {
  const parts = literalPattern(name).split("/");
  const folders = parts.slice(2).map((_, depth) => `${parts.slice(0, depth + 2).join("/")}/`);
  return [parts.at(-1)!, ...folders, ...(folders.length > 0 ? [parts.with(-2, "*").join("/")] : [])];
}

/** Few patterns for the generated pages: one for many where they are all of a kind, or nearly all. */
function byContent(pages: Page[]): Exclusion[] {
  const signs = new Map(pages.map((page) => [page, signOfGeneration(page)]));
  const groups = new Map<string, { generated: number; others: Page[] }>();
  for (const [page, sign] of signs) {
    for (const pattern of patternsAround(page)) {
      const group = groups.get(pattern) ?? groups.set(pattern, { generated: 0, others: [] }).get(pattern)!;
      if (sign) group.generated++;
      else group.others.push(page);
    }
  }
  const isOfAKind = (pattern: string): boolean => {
    const { generated, others } = groups.get(pattern)!;
    // No page can be taken back out of a folder.
    return generated >= MIN_PAGES_OF_A_KIND * (1 + others.length) && (others.length === 0 || pattern.includes("/*/"));
  };
  const origins = new Map<string, string>();
  for (const [page, sign] of signs)
    if (sign) origins.set(patternsAround(page).find(isOfAKind) ?? literalPattern(page.name), sign);
  return [...origins].flatMap(([value, origin]) => [
    { value, origin },
    ...(groups.get(value)?.others ?? []).map(({ name }) => ({
      value: `!${literalPattern(name)}`,
      origin: "written by hand",
    })),
  ]);
}

/** The patterns for what other tools skip, and for what is not written here by hand, with the pages that they leave. */
export function chooseExclusions(root: string, pages: Page[], ignored: Exclusion[]): [Exclusion[], Page[]] {
  const attributes = foldersOf(pages, root).flatMap((folder) => byGitAttributes(folder, root));
  const [declared, left] = keepEffective(
    [...BY_FOLDER_NAME, ...ignored, ...attributes, ...bySubmodules(root)],
    pages,
    root,
  );
  const generated = byContent(left);
  const excludes = exclusionTest(
    generated.map(({ value }) => value),
    root,
  );
  return [[...declared, ...generated], left.filter(({ path }) => !excludes(path))];
}
