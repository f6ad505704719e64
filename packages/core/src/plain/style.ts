import type { Syntax } from "../tree/syntax";

/** What the transforms do to plain blocks. They must also leave one blank line between blocks. */
export interface PlainStyle {
  readonly width: number;
  /** Whether lines are filled. If not, a paragraph is plain as long as it is tidy and no line passes the width. */
  readonly fills: boolean;
  /** Whether the words on the two sides of the space at `offset` belong on one line. */
  readonly staysTogether: (text: string, offset: number, syntax: Syntax) => boolean;
  /** Those of `*` and `_` that no transform rewrites. */
  readonly keptMarks: string;
  /** Whether the space between a fence and its language goes. */
  readonly tidiesFences: boolean;
  /** Absent where each list keeps its own. */
  readonly bullet: string | undefined;
  /** Which lists and quotes take the default layout: all, only those that have it already, or none. */
  readonly lists: "all" | "tidy" | "none";
}
