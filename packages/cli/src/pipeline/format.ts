import { apply, type Options, type Transform } from "@mdfix/core";
import { applyAroundPlainBlocks, dialectOf } from "@mdfix/core/internal";
import { expandTabsTransform, referenceLongLinksTransform } from "@mdfix/style";
import type { FormatOptions } from "../config/format-options";
import { layoutFor, wrapperFor } from "./layout";
import { withUnixEndings } from "./line-endings";
import { plainStyleFor } from "./plain-style";
import { repairsFor } from "./repairs";

/** Each round can bring other links onto one line. Two settle real text; the bound is for the rest. */
const MAX_LINK_ROUNDS = 5;

/** Narrows what a transform may change. */
export type Restraint = (transform: Transform) => Transform;

const UNRESTRAINED: Restraint = (transform) => transform;

/** Whether a link pushes its line past the width shows only once the lines are wrapped. */
function shortenLinks(text: string, options: FormatOptions & Options, restrain: Restraint): string {
  const transforms = [referenceLongLinksTransform({ width: options.lineWidth }), wrapperFor(options)].map(restrain);
  for (let round = 0; round < MAX_LINK_ROUNDS; round++) {
    const shortened = apply(text, transforms, options);
    if (shortened === text) break;
    text = shortened;
  }
  return text;
}

/** Formats a document as `mdfix format` does. */
export function format(text: string, settings: FormatOptions & Options = {}): string {
  const options = { ...settings, keepBetween: settings.format?.keepBetween ?? settings.keepBetween };
  return formatRestrained(text, options);
}

/** `format`, with each transform passed through `restrain`. Plain blocks then take no shortcut. */
export function formatRestrained(text: string, options: FormatOptions & Options, restrain = UNRESTRAINED): string {
  const { tabStops, tabWidth, referenceLinks, repairs = [] } = options.format ?? {};
  const transforms = [
    ...(repairs.length > 0 ? repairsFor(repairs) : []),
    ...(tabStops === "normalize" ? [expandTabsTransform({ tabWidth })] : []),
    ...layoutFor(options),
  ].map(restrain);
  const style = restrain === UNRESTRAINED ? plainStyleFor(options) : undefined;
  return withUnixEndings(text, options.lineEnding, (source) => {
    const laidOut =
      (style && applyAroundPlainBlocks(dialectOf(options.flavor), source, transforms, style, options)) ??
      apply(source, transforms, options);
    if (referenceLinks !== "long") return laidOut;
    const { range } = options;
    const addedLines = laidOut.split("\n").length - source.split("\n").length;
    return shortenLinks(
      laidOut,
      { ...options, range: range && { ...range, endLine: range.endLine + addedLines } },
      restrain,
    );
  });
}
