import { MIXED, type Aspect, type Candidate } from "./candidates";
import type { Tallies } from "./measure";
import type { Page } from "./pages";
import { cheapest, Planner, type Entry, type Vote } from "./plan";
import type { PlacedAdvice } from "./tools";
import { grants, wishesFor, type Wish } from "./wishes";

/** A candidate for some files, and why. */
export interface Choice {
  /** Absent for all files. */
  files: string[] | undefined;
  candidate: Candidate;
  /** The wish that it grants. */
  wish?: Wish;
  /** A wish that the pages plainly do not follow. */
  overruled?: Wish;
  /** Over the pages that it holds for. */
  governed: number;
  departing: number;
  /** Beyond what even `preserve` rewrites. */
  rewritten: number;
  /** The least that departs from any candidate but `preserve`. */
  leastDeparting: number;
}

/** What is known of a repository. */
export interface Evidence {
  pages: Page[];
  /** For the pages that were measured. */
  tallies: Map<Page, Tallies>;
  /** Their lines. */
  lineCount: number;
  advice: PlacedAdvice[];
}

/** The lines that a tool's wish may rewrite in any case. A few untidy pages do not overrule it. */
const ALLOWANCE = { written: 30, implied: 10, hint: 0 };
/** How far the zeal for habits falls before what a tool enforces already gives way too. */
export const TOOL_HEAD_START = 4;
const MIN_PRICE = 2;
const PAGE_SURCHARGE = 5;
/** Less than this shows no habit that could outweigh a hint. */
const MIN_EVIDENCE = 5;

const sum = (votes: Vote[], of: (vote: Vote) => number): number => votes.reduce((total, vote) => total + of(vote), 0);

/** Some pages of which the tools wish the same. */
interface Group {
  files: string[] | undefined;
  wishes: Wish[];
  votes: Vote[];
}

/** The group of the root, and then one for each advice about some files that wins for any. */
export function groupsFor(aspect: Aspect, { pages, tallies, advice }: Evidence): Group[] {
  const relevant = advice.filter(({ style }) => style[aspect] ?? (aspect === "wrap" && style["line-width"]));
  const general: Group = {
    files: undefined,
    wishes: wishesFor(
      aspect,
      relevant.filter(({ files }) => !files),
    ),
    votes: [],
  };
  const groups = new Map<PlacedAdvice, Group>();
  for (const page of pages) {
    const own = relevant.filter(({ files, appliesTo }) => !files || appliesTo(page.path));
    const wishes = own.some(({ files }) => files) ? wishesFor(aspect, own) : [];
    const source = wishes[0]?.advice;
    if (source?.files && !groups.has(source)) groups.set(source, { files: source.files, wishes, votes: [] });
    const tally = tallies.get(page)?.[aspect];
    if (tally) ((source && groups.get(source)) ?? general).votes.push({ name: page.name, tally });
  }
  return [general, ...relevant.flatMap((each) => groups.get(each) ?? [])];
}

/** The folders that hold pages of other groups too. An override for one would reach those. */
function sharedFolders(group: Group, groups: Group[]): Set<string> {
  const others = group.files ? groups.flatMap((each) => (each === group ? [] : each.votes)) : [];
  return new Set(others.flatMap(({ name }) => Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index))));
}

function chooseFor(
  group: Group,
  candidates: Candidate[],
  shared: Set<string>,
  lineCount: number,
  zeal: number,
): Choice[] {
  const { files, wishes, votes } = group;
  const governed = sum(votes, ({ tally }) => tally.governed);
  const plannerWith = (options: Candidate[], floor: number, zeal: number, pageZeal: number): Planner => {
    // An override must be worth its lines in the settings, and one for a single page all the more.
    const price = Math.max(
      floor * pageZeal,
      MIN_PRICE,
      (lineCount / 1500) * Math.sqrt(pageZeal),
      Math.min(lineCount / 500, governed / 20) * pageZeal,
    );
    const ofOverride = (name: string, isFolder: boolean): number =>
      shared.has(name) ? Infinity : isFolder ? price : price + PAGE_SURCHARGE;
    return new Planner(votes, options, { zeal, pageZeal, ofOverride });
  };
  const describe = ({ pattern, candidate, votes: own }: Entry): Choice => ({
    files: pattern === undefined ? files : [pattern],
    candidate: candidates[candidate]!,
    governed: sum(own, ({ tally }) => tally.governed),
    departing: sum(own, ({ tally }) => tally.departing[candidate]!),
    rewritten: sum(
      own,
      ({ tally }) =>
        tally.rewritten[candidate]! - (candidates.at(-1)!.value === "preserve" ? tally.rewritten.at(-1)! : 0),
    ),
    leastDeparting: candidates.reduce(
      (least, { value }, index) =>
        value === "preserve"
          ? least
          : Math.min(
              least,
              sum(own, ({ tally }) => tally.departing[index]!),
            ),
      Infinity,
    ),
  });

  const free = plannerWith(candidates, 0, zeal, zeal);
  const habit = cheapest(free.prices);
  let overruled: Wish | undefined;
  for (const wish of wishes) {
    const isHint = wish.firmness === "hint";
    if (isHint && governed >= MIN_EVIDENCE) continue;
    // First the worst pages are let off, and only then whole folders.
    const [pageZeal, ownZeal] = [1, 2].map((power) =>
      Math.min(1, zeal * (wish.statement ? TOOL_HEAD_START ** power : 1)),
    ) as [number, number];
    // Against a tool's wish, any other style must prove itself as a habit must against leaving things as they are.
    const options = candidates.map((each) =>
      !wish.statement
        ? each
        : grants(each, wish)
          ? { ...each, strictness: 1 }
          : { ...each, slack: Math.max(each.slack, MIXED) },
    );
    const planner = plannerWith(options, ALLOWANCE[wish.firmness], ownZeal, pageZeal);
    const { prices } = planner;
    // What is wished for pays no fee.
    const wished = cheapest(
      candidates.map((each, index) => (grants(each, wish) ? prices[index]! - each.fee : Infinity)),
    );
    const [first, ...overrides] = planner.entriesFor(wished).map(describe);
    // Leaving lines as they are goes against no page, and a candidate's price would say otherwise.
    const excess = first!.candidate.value === "preserve" ? 0 : prices[wished]! - prices[cheapest(prices)]!;
    const isContradicted = !isHint && excess > ALLOWANCE[wish.firmness];
    if (isContradicted) overruled ??= wish;
    else return [{ ...first!, wish, overruled }, ...(wish.statement?.value === "preserve" ? [] : overrides)];
  }
  const [first, ...overrides] = free.entriesFor(habit).map(describe);
  return [{ ...first!, overruled }, ...overrides];
}

/** The choices for one aspect: that for all files first, and then the exceptions, of which a later one wins. */
export function choose(groups: Group[], candidates: Candidate[], lineCount: number, zeal: number): Choice[] {
  return groups.flatMap((group) => chooseFor(group, candidates, sharedFolders(group, groups), lineCount, zeal));
}
