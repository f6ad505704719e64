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
  check: { help: "Name the files that would change, and exit 1 if there is one" },
  diff: { help: "Print what would change, and exit 1 if anything would" },
  git: { help: "Take the Markdown files that git tracks below this folder" },
  "include-untracked": { help: "With --git, also the files that git neither tracks nor ignores" },
  "md-exts": { value: "A,B", repeats: true, help: "With --git, these extensions (default: md,mdc,markdown)" },
  "list-files": { help: "With --git, print the names of the files, and read none" },
  "allow-conflicted": { help: "With --git, also fix a file with the markers of a merge conflict" },
} as const satisfies Flags;
