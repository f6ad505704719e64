/** A TOML table or JSON object. */
export type Table = Record<string, unknown>;

/** Whether a value holds keys of its own, unlike a list or a date. */
export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Lays one table over another. Tables merge key by key; lists and other values are replaced. */
export function mergeTables<Merged extends Table>(lower: Merged, upper: Merged): Merged {
  const merged = new Map(Object.entries(lower));
  for (const [key, value] of Object.entries(upper)) {
    const below = merged.get(key);
    merged.set(key, isTable(below) && isTable(value) ? mergeTables(below, value) : value);
  }
  return Object.fromEntries(merged) as Merged;
}

/** Each value of a table and of the tables in it, with the keys that lead there. */
export function leavesOf(table: Table, path: string[] = []): [path: string[], value: unknown][] {
  return Object.entries(table).flatMap(([key, value]): [string[], unknown][] => {
    if (isTable(value)) return leavesOf(value, [...path, key]);
    return value === undefined ? [] : [[[...path, key], value]];
  });
}
