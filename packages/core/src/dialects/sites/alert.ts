import type { ParagraphPartRule } from "../../parse/dialect";
import { createMarker } from "../../tree/build";

const ALERT = /^\[![\w-]+(?:\|[^\]]*)?\][+-]?(?:\s|$)/;

/** `[!NOTE]`, or `[!tip]- Title`, as the first line of a quote. */
export const alert: ParagraphPartRule = (lines, index, parser) => {
  const line = lines[index]!;
  if (index > 0 || line.depth === 0 || !ALERT.test(line.text)) return undefined;
  return parser.containerOf(line).kind === "blockquote" ? createMarker([line], "alert") : undefined;
};
