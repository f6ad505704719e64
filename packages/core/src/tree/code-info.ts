import type { FencedCode } from "./blocks";

const LANGUAGE = /^(?:\{+\s*\.?|\{[^}]*?\s\.)?([A-Za-z][\w+#-]*)(?![\w+#-]*=)/;
const CHUNK_OPTION = /^(?:#|\/\/|%%|--)\|(?:\s|$)/;

/** The language of `js`, `js title="a"`, `{r label}` or `{#id .python}`, as written; empty if there is none. */
export function languageOf({ info }: FencedCode): string {
  return LANGUAGE.exec(info)?.[1] ?? "";
}

/** How many lines at the start of the code are `#|` options. */
export function chunkOptionCount({ body }: FencedCode): number {
  const count = body.findIndex((line) => !CHUNK_OPTION.test(line.text));
  return count < 0 ? body.length : count;
}
