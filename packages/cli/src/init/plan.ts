import type { Candidate } from "./candidates";
import type { Tally } from "./measure";
import { literalPattern } from "./tools/patterns";

/** A page's name, and its tally for the aspect in hand. */
export interface Vote {
  name: string;
  tally: Tally;
}

/** What things cost, in lines. */
export interface Prices {
  /** Scales each candidate's slack. Below 1, a style must be more of a habit to be enforced. */
  zeal: number;
  /** The same for a page that has an override of its own. */
  pageZeal: number;
  /** What an override for a folder or a single page must gain, or `Infinity` if it may have none. */
  ofOverride: (name: string, isFolder: boolean) => number;
}

/** A candidate, by its index, for the pages that have no later entry. */
export interface Entry {
  /** The pattern of an override. */
  pattern?: string;
  candidate: number;
  votes: Vote[];
}

interface Node {
  name: string;
  vote?: Vote;
  children: Map<string, Node>;
  /** For each candidate, the least price of all below if it holds here. */
  prices: number[];
  /** The same if it is the override of this very node. */
  ownPrices: number[];
}

const nodeNamed = (name: string): Node => ({ name, children: new Map(), prices: [], ownPrices: [] });

function treeOf(votes: Vote[]): Node {
  const root: Node = nodeNamed("");
  for (const vote of votes) {
    let node = root;
    for (const part of vote.name.split("/")) {
      if (!node.children.has(part)) node.children.set(part, nodeNamed(node.name ? `${node.name}/${part}` : part));
      node = node.children.get(part)!;
    }
    node.vote = vote;
  }
  return root;
}

/** The index of the least number. Of those that differ only by rounding, the first. */
export const cheapest = (prices: number[]): number =>
  prices.reduce((best, price, index) => (price < prices[best]! - 1e-9 ? index : best), 0);

/** Finds, for any choice at the root, the cheapest set of overrides for the folders and pages below it. */
export class Planner {
  private readonly root: Node;

  constructor(
    votes: Vote[],
    private readonly candidates: Candidate[],
    private readonly costs: Prices,
  ) {
    this.root = treeOf(votes);
    this.price(this.root);
  }

  /** The price of the whole tree for each candidate at its root. */
  get prices(): number[] {
    return this.root.prices.map((price, index) => price + this.candidates[index]!.fee);
  }

  /** The entry for the root, and then the overrides, the outer ones first. */
  entriesFor(candidate: number): Entry[] {
    const entries: Entry[] = [{ candidate, votes: [] }];
    const visit = (node: Node, outer: Entry): void => {
      if (node.vote) outer.votes.push(node.vote);
      for (const child of node.children.values()) {
        const own = cheapest(child.ownPrices);
        const gains =
          own !== outer.candidate &&
          child.ownPrices[own]! + this.overridePrice(child, outer.candidate) < child.prices[outer.candidate]! - 1e-9;
        if (gains)
          entries.push({ pattern: literalPattern(child.name) + (child.vote ? "" : "/"), candidate: own, votes: [] });
        visit(child, gains ? entries.at(-1)! : outer);
      }
    };
    visit(this.root, entries[0]!);
    return entries;
  }

  private overridePrice({ name, vote }: Node, inherited: number): number {
    const price = this.costs.ofOverride(name, vote === undefined);
    // A single page gets an override to spare it a rewrite, and not to hold it to a stricter style.
    return vote && vote.tally.rewritten[inherited]! <= price ? Infinity : price;
  }

  private price(node: Node): void {
    const tally = node.vote?.tally;
    const pricesAt = (zeal: number): number[] =>
      this.candidates.map(({ slack, strictness }, index) =>
        tally ? tally.departing[index]! * strictness + tally.governed * slack * zeal : 0,
      );
    node.prices = pricesAt(this.costs.zeal);
    node.ownPrices = tally ? pricesAt(this.costs.pageZeal) : node.prices;
    for (const child of node.children.values()) {
      this.price(child);
      const least = child.ownPrices[cheapest(child.ownPrices)]!;
      child.prices.forEach(
        (price, index) => (node.prices[index]! += Math.min(price, least + this.overridePrice(child, index))),
      );
    }
  }
}
