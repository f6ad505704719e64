import { assertOneOf } from "@mdfix/core/internal";
import type { FormatOptions } from "../config/format-options";

/** The ending that most of the text's lines have; of equally many, the first seen. */
function commonestEnding(text: string): string {
  const counts = new Map<string, number>();
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** Runs `work` on the text with `\n` for every line ending, and puts one kind of ending back. */
export function withUnixEndings(
  text: string,
  setting: FormatOptions["lineEnding"],
  work: (text: string) => string,
): string {
  assertOneOf("line ending", setting ?? "auto", ["auto", "lf", "crlf"]);
  const hasReturns = text.includes("\r");
  const result = work(hasReturns ? text.replace(/\r\n?/g, "\n") : text);
  const ending = setting === "crlf" ? "\r\n" : setting === "lf" || !hasReturns ? "\n" : commonestEnding(text);
  return ending === "\n" ? result : result.replaceAll("\n", ending);
}
