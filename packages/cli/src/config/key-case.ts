type CamelCase<Key> = Key extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Key;

/** A table of settings as the API spells it. */
export type CamelCased<Table> = { [Key in keyof Table as CamelCase<Key>]: Table[Key] };

/** `lineWidth` to `line-width`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Turns a table's own keys from `line-width` to `lineWidth`. */
export function camelCaseKeys<Table extends object>(table: Table): CamelCased<Table> {
  const camelCase = (key: string): string => key.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [camelCase(key), value])) as CamelCased<Table>;
}
