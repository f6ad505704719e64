import { Parser } from "yaml";
import { layOut } from "./lay-out";
import { meaningOf } from "./meaning";

/** `key: some words`. Most YAML has no other lines, and then costs no parser. */
const TIDY_ENTRY = /^[\w.-]+:(?: [^\s[{]+)*$/;

function textOf(lines: readonly string[]): string {
  return `${lines.join("\n")}\n`;
}

/** What a valid mapping means, and its lines laid out anew. */
function read(yaml: string): { meaning: string; lines: string[] } | undefined {
  const tokens = [...new Parser().parse(yaml)];
  const meaning = meaningOf(tokens, yaml);
  return meaning === undefined ? undefined : { meaning, lines: layOut(tokens) };
}

/** The new lines count only if they mean the same, and a second run would leave them. */
function tidyChecked(yaml: string): string[] | undefined {
  const before = read(yaml);
  if (!before) return undefined;
  const tidy = textOf(before.lines);
  const after = tidy === yaml ? undefined : read(tidy);
  return after?.meaning === before.meaning && textOf(after.lines) === tidy ? after.lines : undefined;
}

/** The lines of a YAML mapping laid out anew, or nothing if they are tidy, invalid, or would read differently. */
export function tidyYaml(lines: readonly string[]): string[] | undefined {
  // Below a blank line, YAML is metadata to some readers and text to others.
  if (lines.every((line) => TIDY_ENTRY.test(line)) || lines[0]!.trim() === "") return undefined;
  try {
    return tidyChecked(textOf(lines));
  } catch (error) {
    // The YAML parser recurses, so thousands of nested levels overflow the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
