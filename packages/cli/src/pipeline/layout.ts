import type { Transform } from "@mdfix/core";
import { dialectOf } from "@mdfix/core/internal";
import { compressFencesTransform } from "@mdfix/fences";
import {
  type ListOptions,
  normalizeAttributesTransform,
  normalizeBlankLinesTransform,
  normalizeEmphasisTransform,
  normalizeHeadingsTransform,
  normalizeIndentationTransform,
  normalizeListsTransform,
  normalizeMathTransform,
  normalizeThematicBreaksTransform,
  spaceProseTabsTransform,
} from "@mdfix/style";
import { formatTablesTransform } from "@mdfix/tables";
import { wrapTransform } from "@mdfix/wrap";
import type { FormatOptions } from "../config/format-options";
import { formatFrontMatterTransform } from "./front-matter";
import { indentCaptionsTransform, keepPanacheLayoutTransform, mathInEitherLayout } from "./kept-layout";

function listIndentOf({ listIndent }: FormatOptions["format"] = {}): ListOptions["indent"] {
  return listIndent === "4" ? 4 : listIndent;
}

/** The transform that breaks lines as the options ask. */
export function wrapperFor({ lineWidth, format = {} }: FormatOptions): Transform {
  return wrapTransform({
    width: lineWidth,
    mode: format.wrap,
    listIndent: listIndentOf(format),
    abbreviations: format.abbreviations,
    language: format.lang,
  });
}

function formatsYaml({ flavor, format }: FormatOptions): boolean {
  return format?.frontMatter ? format.frontMatter === "format" : !!dialectOf(flavor).parsesMetadata;
}

/** The transforms that keep the rendering. Inline edits come first and wrapping last, as widths depend on the rest. */
export function layoutFor(options: FormatOptions): Transform[] {
  const { emphasis, bullet, blankLines, thematicBreak, tableStyle, mathDelimiterStyle, mathIndent } =
    options.format ?? {};
  const { lineWidth: width = 80, format: { tableIndent, keepLayout } = {} } = options;
  const { strong, headingStyle, listSpacing, listNumbers } = options.format ?? {};
  const listIndent = listIndentOf(options.format);
  const keepsPanache = keepLayout === "panache";
  const math = { delimiters: mathDelimiterStyle, indent: mathIndent };
  return [
    spaceProseTabsTransform(),
    normalizeEmphasisTransform({ marker: emphasis, strong }),
    keepsPanache && mathIndent === undefined ? mathInEitherLayout(math) : normalizeMathTransform(math),
    ...(options.format?.fenceStyle === "preserve" ? [] : [compressFencesTransform()]),
    ...(formatsYaml(options) ? [formatFrontMatterTransform()] : []),
    normalizeAttributesTransform(),
    normalizeIndentationTransform({ listIndent }),
    normalizeListsTransform({
      bullet,
      indent: listIndent,
      numbers: listNumbers ?? (keepsPanache ? "preserve" : undefined),
    }),
    ...(tableStyle === "preserve"
      ? []
      : [formatTablesTransform({ style: tableStyle, width, indent: tableIndent, keepLayout })]),
    normalizeBlankLinesTransform({ blankLines, listSpacing }),
    normalizeThematicBreaksTransform({ rule: thematicBreak, width }),
    normalizeHeadingsTransform({ style: headingStyle }),
    wrapperFor(options),
    ...(keepsPanache ? [keepPanacheLayoutTransform(options)] : []),
    ...(tableIndent
      ? [indentCaptionsTransform(tableIndent, wrapperFor({ ...options, lineWidth: Math.max(1, width - tableIndent) }))]
      : []),
  ];
}
