import type { NameUse } from "./types";

/** Whether the settings make a cross-reference of a citation: `@rec-ash` or `@Rec-ash`, given the prefix `rec`. */
export function isCustomCrossref({ kind, key }: NameUse, prefixes: readonly string[]): boolean {
  const word = kind === "citation" ? /^[^-]+(?=-.)/.exec(key)?.[0].toLowerCase() : undefined;
  return prefixes.some((prefix) => prefix.toLowerCase() === word);
}
