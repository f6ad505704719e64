import { normalizeLabel } from "@mdfix/core/internal";
import type { DocumentIndex } from "./types";

const DEFINITION = /^[ \t]*(?:\{%.{0,100}?%\}[ \t]*)?\[([^[\]\n]{1,200})\]:[ \t]*\S/gm;
const TEMPLATE_TAG = /\{[{%]/;

/**
 * Which labels are defined once a template has run. `[a]: {{ url }}` is text to us, and so are the definitions below
 * it; `[#{{ n }}]: …` may define any label that starts alike.
 */
export function definedByTemplates({ document, blocks }: DocumentIndex): (key: string) => boolean {
  const { source } = document;
  const keys = new Set<string>();
  const starts = new Set<string>();
  if (!TEMPLATE_TAG.test(source)) return () => false;
  // A run of lines without a blank one may be cut into several blocks.
  let runEnd = -1;
  for (const { kind, start, end } of blocks) {
    if (kind !== "paragraph" && kind !== "marker" && kind !== "linkDefinition") continue;
    const text = source.slice(start, end);
    if (!TEMPLATE_TAG.test(text) && (runEnd < 0 || start > runEnd + 2 || source.slice(runEnd, start) === "\n\n"))
      continue;
    runEnd = end;
    for (const [, label] of text.matchAll(DEFINITION)) {
      const [before, ...rest] = label!.split(TEMPLATE_TAG);
      (rest.length > 0 ? starts : keys).add(normalizeLabel(before!));
    }
  }
  return (key) => keys.has(key) || [...starts].some((start) => key.startsWith(start));
}
