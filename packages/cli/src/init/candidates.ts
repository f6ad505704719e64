import type { StyleKey, StyleValue } from "./house-style";

/** What is chosen in one go. The width goes with `wrap`. */
export type Aspect = Exclude<StyleKey, "line-width" | "line-ending">;

/** A value that an aspect may get. Its price is in lines, and the cheapest wins. */
export interface Candidate {
  value: StyleValue;
  /** For a way of wrapping that has one. */
  width?: number;
  /** What it pays for enforcing less than others, as a share of the lines that the aspect governs. */
  slack: number;
  /** How many times it pays for a line that departs from it. */
  strictness: number;
  /** What it pays to hold for all files, so that a handful of lines cannot bring it in. */
  fee: number;
}

/** The candidates of each aspect. Of equally cheap ones the first wins, which is the default. */
export type Candidates = Record<Aspect, Candidate[]>;

/** A style is the clear habit if less than this share of the lines departs from it. */
export const MIXED = 0.2;

const plain = (value: StyleValue, more?: Partial<Candidate>): Candidate => ({
  value,
  slack: 0,
  strictness: 1,
  fee: 0,
  ...more,
});
const orPreserve = (...values: StyleValue[]): Candidate[] => [
  ...values.map((value) => plain(value)),
  plain("preserve", { slack: MIXED }),
];

function waysToWrap(widths: number[]): Candidate[] {
  // These overrule every break that an author makes, so the habit must be nearly without exception.
  const strictness = 3;
  return [
    ...widths.map((width) => plain("reflow", { width, strictness, fee: width === 80 ? 0 : 0.1 })),
    plain("none", { strictness }),
    plain("sentence", { strictness }),
    ...widths.map((width) =>
      plain("minimal", { width, slack: Math.min(width / 2000, MIXED / 2), fee: width === 80 ? 0 : 0.15 }),
    ),
    plain("semantic", { slack: 0.05, strictness: 2 }),
    plain("preserve", { slack: MIXED }),
  ];
}

/** All candidates, given the widths and the thematic breaks that the tools and the pages suggest. */
export function candidatesFor(widths: number[], thematicBreaks: string[]): Candidates {
  return {
    wrap: waysToWrap([...new Set([80, ...widths])]),
    bullet: orPreserve("-", "*", "+"),
    "list-indent": orPreserve("marker", 4),
    "list-spacing": orPreserve("even"),
    "list-numbers": [plain("auto", { slack: 0.05 }), plain("ascending", { fee: 2 }), ...orPreserve("one")],
    emphasis: orPreserve("*", "_"),
    strong: orPreserve("**", "__"),
    "heading-style": orPreserve("atx"),
    "thematic-break": [...new Set(["---", ...thematicBreaks])].map((rule) => plain(rule)),
    "fence-style": orPreserve("backticks"),
    "table-style": orPreserve("aligned", "padded", "compact", "auto"),
    // Runs of blank lines are untidiness wherever they are few, so they are kept only for pages that are full of them.
    "blank-lines": [plain("collapse"), plain("preserve", { slack: 1, fee: Infinity })],
    "front-matter": orPreserve("format"),
  };
}
