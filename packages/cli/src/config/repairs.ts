/** The opt-in changes that alter the rendering on purpose. Each is a `format.repairs` value and a flag. */
export const REPAIRS = {
  tables: "Mend broken pipe tables",
  "html-tables": "Convert HTML tables to pipe tables",
  fences: "Attach a language name that stands alone above a fence",
  headings: "Turn a line #Title into a heading",
  "code-emphasis": "Mend emphasis that was split around inline code",
  ellipsis: "Replace ... with an ellipsis",
  footnotes: "Turn bare reference numbers into footnotes",
  renumber: "Number every ordered list from 1",
  "chunk-options": "Move the options of a chunk's header into #| lines",
  "inline-code": "Write `r x` as `{r} x`, in Quarto",
} as const;

/** The name of a repair. */
export type Repair = keyof typeof REPAIRS;

/** Every repair's name. */
export const REPAIR_NAMES = Object.keys(REPAIRS) as Repair[];
