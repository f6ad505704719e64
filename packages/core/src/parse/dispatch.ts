import type { Extension, Switches } from "../tree/extensions";

/** A row of a table of constructs. Earlier rows win. */
export interface Row<Rule> {
  readonly rule: Rule;
  /** The characters that the construct can start with. Without them, it is tried on every line. */
  readonly starts?: string;
  /**
   * Where those characters are common in prose: a narrower pattern that every start matches. For an inline, it ends
   * after the character in `starts`.
   */
  readonly pattern?: string;
  /** Extensions, of which one must be on. */
  readonly needs?: readonly Extension[];
  readonly unless?: Extension;
}

/** The rules to try for each ASCII code. The entry at `NOT_ASCII` serves all other characters. */
export type Dispatch<Rule> = readonly (readonly Rule[])[];

const NOT_ASCII = 128;

/** The rules to try at a character. */
export function rulesFor<Rule>(dispatch: Dispatch<Rule>, code: number): readonly Rule[] {
  return dispatch[code >= 0 && code < NOT_ASCII ? code : NOT_ASCII]!;
}

/** The rows that are switched on. */
export function selectRows<Rule>(rows: readonly Row<Rule>[], extensions: Switches): Row<Rule>[] {
  return rows.filter(
    ({ needs, unless }) => (needs?.some((name) => extensions[name]) ?? true) && !(unless && extensions[unless]),
  );
}

/** Sorts the rows' rules by the characters that they start with. */
export function dispatchOf<Rule>(rows: readonly Row<Rule>[]): Dispatch<Rule> {
  const dispatch = Array.from({ length: NOT_ASCII + 1 }, (): Rule[] => []);
  for (const { rule, starts } of rows) {
    if (starts === undefined) for (const rules of dispatch) rules.push(rule);
    else for (const character of starts) dispatch[character.charCodeAt(0)]!.push(rule);
  }
  return dispatch;
}

/** For the `starts` of a row. */
export const DIGITS = "0123456789";
