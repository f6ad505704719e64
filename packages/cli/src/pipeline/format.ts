import { apply, applyDialect, type Options, type Transform } from "@mdfix/core";
import { applyAroundPlainBlocks, dialectOf, type PlainStyle } from "@mdfix/core/internal";
import { expandTabsTransform, referenceLongLinksTransform } from "@mdfix/style";
import type { FormatOptions } from "../config/format-options";
import { layoutFor, wrapperFor } from "./layout";
import { withUnixEndings } from "./line-endings";
import { plainStyleFor } from "./plain-style";
import { repairsFor } from "./repairs";
import { unsettledWatch } from "./unsettled";

/** Each round can bring other links onto one line. Two settle real text; the bound is for the rest. */
const MAX_LINK_ROUNDS = 5;
const MAX_LAYOUT_ROUNDS = 3;

/** Narrows what a transform may change. */
export type Restraint = (transform: Transform) => Transform;

type AllOptions = FormatOptions & Options;

/** Whether a link pushes its line past the width shows only once the lines are wrapped. */
function shortenLinks(text: string, options: AllOptions, restrain: Restraint): string {
  const transforms = [referenceLongLinksTransform({ width: options.lineWidth }), wrapperFor(options)].map(restrain);
  for (let round = 0; round < MAX_LINK_ROUNDS; round++) {
    const shortened = apply(text, transforms, options);
    if (shortened === text) break;
    text = shortened;
  }
  return text;
}

function repairsAndLayoutFor(options: AllOptions): Transform[] {
  const { tabStops, tabWidth, repairs = [] } = options.format ?? {};
  return [
    ...(repairs.length > 0 ? repairsFor(repairs) : []),
    ...(tabStops === "normalize" ? [expandTabsTransform({ tabWidth })] : []),
    ...layoutFor(options),
  ];
}

function applyQuickly(text: string, transforms: Transform[], options: AllOptions, style?: PlainStyle): string {
  const dialect = dialectOf(options.flavor);
  const quick = style && applyAroundPlainBlocks(dialect, text, transforms, style, options);
  return quick ?? applyDialect(dialect, text, transforms, options);
}

/** Lays a text out, and again while it changes and has blocks that one run may not settle. */
function layOut(text: string, options: AllOptions): string {
  const style = plainStyleFor(options);
  let transforms = repairsAndLayoutFor(options);
  for (let round = 1; ; round++) {
    // Under this indentation, each block of an item depends on all the others.
    let isUnsettled = String(options.format?.listIndent) === "4";
    const output = applyQuickly(text, [...transforms, unsettledWatch(() => (isUnsettled = true))], options, style);
    if (!isUnsettled || output === text || options.range || round === MAX_LAYOUT_ROUNDS) return output;
    // The positions of warnings are those of the first text.
    [text, transforms, options] = [output, layoutFor(options), { ...options, onWarning: undefined }];
  }
}

/** Formats a document as `mdfix format` does. */
export function format(text: string, settings: FormatOptions & Options = {}): string {
  const options = { ...settings, keepBetween: settings.format?.keepBetween ?? settings.keepBetween };
  return formatRestrained(text, options);
}

/** `format`, with each transform passed through `restrain`. It then runs once, and takes no shortcut. */
export function formatRestrained(text: string, options: AllOptions, restrain?: Restraint): string {
  return withUnixEndings(text, options.lineEnding, (source) => {
    const laidOut = restrain
      ? apply(source, repairsAndLayoutFor(options).map(restrain), options)
      : layOut(source, options);
    if (options.format?.referenceLinks !== "long") return laidOut;
    const { range } = options;
    const addedLines = laidOut.split("\n").length - source.split("\n").length;
    return shortenLinks(
      laidOut,
      { ...options, range: range && { ...range, endLine: range.endLine + addedLines } },
      restrain ?? ((transform) => transform),
    );
  });
}
