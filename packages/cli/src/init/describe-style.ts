import { candidatesFor, type Aspect, type Candidates } from "./candidates";
import { choose, groupsFor, TOOL_HEAD_START, type Choice, type Evidence } from "./choose";
import { compose } from "./compose";
import { chooseExclusions } from "./exclusions";
import type { HouseStyle, StyleKey, StyleValue } from "./house-style";
import { measure, unavoidableLines } from "./measure";
import { countLines, samplePages, type Page } from "./pages";
import { readTools, type PlacedAdvice } from "./tools";
import { likelyWidths } from "./widths";
import { wishesFor } from "./wishes";

/** Of a larger tree, about this many characters are measured. */
const SAMPLE_SIZE = 2_000_000;
/** The share of all lines that the first run may rewrite. A few lines are always allowed. */
const BUDGET = 0.007;
const MIN_BUDGET = 20;
/** Only beyond these shares does what the tools ask for give way too: for single pages, and then for all. */
const PAGE_LIMIT = 0.014;
const LIMIT = 0.025;
/** A setting that rewrites less than this share is not worth giving up. */
const NEGLIGIBLE = 0.0015;
const MAX_THEMATIC_BREAKS = 4;

const stated = (advice: PlacedAdvice[], key: StyleKey): StyleValue[] =>
  advice.flatMap(({ style }) => style[key]?.value ?? []);

/** The commonest lines that look like a thematic break. Measuring tells which are one. */
function likelyThematicBreaks(pages: Page[]): string[] {
  const counts = new Map<string, number>();
  for (const { text } of pages) {
    for (const [, rule] of text.matchAll(/\n\r?\n(([-*_])(?: ?\2){2,200})\r?$/gm))
      counts.set(rule!, (counts.get(rule!) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_THEMATIC_BREAKS)
    .map(([rule]) => rule);
}

/** Chooses every aspect. While that rewrites too much, the costliest one must be more of a habit to be enforced. */
function chooseWithinBudget(candidates: Candidates, evidence: Evidence, unavoidable: number): Map<Aspect, Choice[]> {
  const { lineCount } = evidence;
  const aspects = (Object.keys(candidates) as Aspect[]).map((aspect) => {
    const groups = groupsFor(aspect, evidence);
    return { aspect, groups, halvings: 0, choices: choose(groups, candidates[aspect], lineCount, 1) };
  });
  const costOf = ({ choices }: (typeof aspects)[number]): number =>
    choices.reduce((sum, { rewritten }) => sum + rewritten, 0);
  const relaxDownTo = (share: number, maxHalvings: number): void => {
    while (aspects.reduce((sum, each) => sum + costOf(each), unavoidable) > Math.max(MIN_BUDGET, lineCount * share)) {
      // Blank lines are no habit to give up: a page keeps its runs only if it is full of them.
      const open = aspects.filter(({ aspect, halvings }) => aspect !== "blank-lines" && halvings < maxHalvings);
      const costliest = open.sort((a, b) => costOf(b) - costOf(a))[0];
      if (!costliest || costOf(costliest) < lineCount * NEGLIGIBLE) return;
      costliest.choices = choose(costliest.groups, candidates[costliest.aspect], lineCount, 2 ** -++costliest.halvings);
    }
  };
  relaxDownTo(BUDGET, Math.log2(TOOL_HEAD_START));
  relaxDownTo(PAGE_LIMIT, 2 * Math.log2(TOOL_HEAD_START));
  relaxDownTo(LIMIT, 3 * Math.log2(TOOL_HEAD_START));
  return new Map(aspects.map(({ aspect, choices }) => [aspect, choices]));
}

/** The style that the tools and the pages of a folder have, and the pages that it is for. */
export function describeStyle(root: string, allPages: Page[], warn: (message: string) => void): [HouseStyle, Page[]] {
  const { advice, ignored } = readTools(root, allPages, warn);
  const [excluded, pages] = chooseExclusions(root, allPages, ignored);
  const sample = samplePages(pages, SAMPLE_SIZE);
  const widths = [...(stated(advice, "line-width") as number[]), ...likelyWidths(sample)];
  const candidates = candidatesFor(widths, [
    ...(stated(advice, "thematic-break") as string[]),
    ...likelyThematicBreaks(sample),
  ]);
  const tableWidthOf = ({ path }: Page): number =>
    Number(
      wishesFor(
        "wrap",
        advice.filter(({ appliesTo }) => appliesTo(path)),
      )[0]?.width?.value ?? 80,
    );
  const tallies = new Map(sample.map((page) => [page, measure(page, candidates, tableWidthOf(page))]));
  const lineCount = sample.reduce((sum, { text }) => sum + countLines(text), 0);
  const unavoidable = sample.reduce((sum, page) => sum + unavoidableLines(page, tallies.get(page)!), 0);
  const choices = chooseWithinBudget(candidates, { pages, tallies, lineCount, advice }, unavoidable);
  return [{ excluded, sections: compose(choices, advice, pages, root) }, pages];
}
