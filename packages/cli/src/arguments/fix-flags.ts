import { REPAIRS } from "../config/repairs";
import type { Flags } from "./parse";

/** The flags of mdtablefix, which `mdfix` takes when it is given no command. */
export const FIX_FLAGS = {
  wrap: { help: "Reflow paragraphs at the line width (default: 80)" },
  renumber: { help: REPAIRS.renumber },
  breaks: { help: "Write thematic breaks as 70 underscores" },
  ellipsis: { help: REPAIRS.ellipsis },
  fences: { help: "Shorten fences, and attach a language name that stands above one" },
  footnotes: { help: REPAIRS.footnotes },
  "code-emphasis": { help: REPAIRS["code-emphasis"] },
  headings: { help: "Turn underlined headings and a line #Title into # Title" },
  "in-place": { help: "Write the files instead of printing them" },
} as const satisfies Flags;
