import { type Content, displayWidth } from "@mdfix/core";
import { Ranges } from "@mdfix/core/internal";

/** The code spans whose lines each fit the width, and joined would not. Their line breaks stay. */
export function longCodeIn({ text, inlines }: Content, width: number): Ranges | undefined {
  let ranges: Ranges | undefined;
  for (const { kind, start, end } of inlines) {
    // No character takes more than two columns.
    if (kind !== "code" || 2 * (end - start) <= width) continue;
    const lines = text.slice(start, end).split("\n");
    const isLong = displayWidth(lines.join(" ")) > width;
    // A break beside white space or after a backslash does not stay.
    if (isLong && lines.every((line) => displayWidth(line) <= width && !/^\s|[\s\\]$/.test(line)))
      (ranges ??= new Ranges()).add(start, end);
  }
  return ranges;
}
