import { lineChanges } from "../terminal/line-changes";
import { workflowCommand } from "./github";

/** GitHub cuts a long message short, and the first lines show what is wrong. */
const MAX_LINES = 20;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** For GitHub Actions, an annotation on each stretch of lines that formatting would change. */
export function formatAnnotations(file: string, before: string, after: string): string {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const stretches: ReturnType<typeof lineChanges> = [];
  for (const change of lineChanges(oldLines, newLines)) {
    const last = stretches.at(-1);
    if (last?.oldEnd === change.oldStart) Object.assign(last, { oldEnd: change.oldEnd, newEnd: change.newEnd });
    else stretches.push(change);
  }
  const annotations = stretches.map(({ oldStart, oldEnd, newStart, newEnd }) => {
    const line = Math.min(oldStart + 1, oldLines.length);
    const shown = newLines
      .slice(newStart, Math.min(newEnd, newStart + MAX_LINES))
      .join("")
      .trimEnd();
    const message =
      newStart === newEnd
        ? "mdfix format would remove this"
        : `mdfix format would ${oldStart === oldEnd ? "add above this" : "write"}:\n${shown || "a blank line"}`;
    return workflowCommand("error", { file, line, endLine: Math.max(line, oldEnd), title: "format" }, message);
  });
  return annotations.join("");
}
