import { applyEdits } from "@mdfix/core/internal";
import type { Diagnostic, Edit } from "./diagnostic";

/**
 * Makes the safe fixes of findings in the text that they were found in, and with `unsafe` the others too. One that
 * touches an earlier fix is left out, so lint and fix again until the text stays the same.
 */
export function applyFixes(
  text: string,
  diagnostics: readonly Pick<Diagnostic, "fix">[],
  { unsafe = false }: { unsafe?: boolean } = {},
): string {
  const edits: Edit[] = [];
  // An edit takes the offsets at both its ends, so that two insertions at one place collide too.
  const isTaken = new Uint8Array(text.length + 1);
  for (const { fix } of diagnostics) {
    if (!fix || (fix.isUnsafe && !unsafe)) continue;
    if (fix.edits.some(({ start, end }) => isTaken.subarray(start, end + 1).includes(1))) continue;
    for (const edit of fix.edits) {
      isTaken.fill(1, edit.start, edit.end + 1);
      edits.push(edit);
    }
  }
  return applyEdits(text, edits);
}
