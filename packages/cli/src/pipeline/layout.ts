import type { Transform } from "@mdfix/core";
import { dialectOf } from "@mdfix/core/internal";
import { compressFencesTransform } from "@mdfix/fences";
import {
  normalizeAttributesTransform,
  normalizeBlankLinesTransform,
  normalizeEmphasisTransform,
  normalizeHeadingsTransform,
  normalizeIndentationTransform,
  normalizeListsTransform,
  normalizeMathTransform,
  normalizeThematicBreaksTransform,
} from "@mdfix/style";
import { formatTablesTransform } from "@mdfix/tables";
import { wrapTransform, type WrapMode } from "@mdfix/wrap";
import type { FormatOptions } from "../config/format-options";
import { formatFrontMatterTransform } from "./front-matter";

/** The transform that breaks lines as the options ask. */
export function wrapperFor({ lineWidth, format = {} }: FormatOptions): Transform {
  return wrapTransform({ width: lineWidth, mode: format.wrap as WrapMode, abbreviations: format.abbreviations });
}

function formatsYaml({ flavor, format }: FormatOptions): boolean {
  return format?.frontMatter ? format.frontMatter === "format" : dialectOf(flavor).parsesMetadata;
}

/** The transforms that keep the rendering. Inline edits come first and wrapping last, as widths depend on the rest. */
export function layoutFor(options: FormatOptions): Transform[] {
  const { emphasis, bullet, blankLines, thematicBreak, tableStyle, mathDelimiterStyle, mathIndent } =
    options.format ?? {};
  return [
    ...(emphasis === "preserve" ? [] : [normalizeEmphasisTransform({ marker: emphasis })]),
    normalizeMathTransform({ delimiters: mathDelimiterStyle, indent: mathIndent }),
    compressFencesTransform(),
    ...(formatsYaml(options) ? [formatFrontMatterTransform()] : []),
    normalizeAttributesTransform(),
    normalizeIndentationTransform(),
    normalizeListsTransform({ bullet }),
    ...(tableStyle === "preserve" ? [] : [formatTablesTransform({ style: tableStyle, width: options.lineWidth })]),
    normalizeBlankLinesTransform({ blankLines }),
    normalizeThematicBreaksTransform({ rule: thematicBreak }),
    normalizeHeadingsTransform(),
    wrapperFor(options),
  ];
}
