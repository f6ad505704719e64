import { type BlockRule, derive, type Dialect, type ParagraphPartRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { createMarker } from "../../tree/build";
import { commonmark } from "../commonmark";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { ODD_SHAPES, openHeader } from "../doubts/odd-shapes";
import { definitionLine } from "../sites/definition-line";
import { SITE_EXTENSIONS } from "../sites/rules";
import { looseTerms } from "../sites/terms";
import { directive, directiveEnd } from "./directive";
import {
  belowOpenColons,
  oddDirectives,
  endsFieldVaguely,
  hasLinesInImage,
  mayHoldSpacedMath,
  OPEN_MATH,
} from "./doubts";

/** `(a label)=` */
const target: ParagraphPartRule = (lines, index) =>
  /^\(.+\)=$/.test(lines[index]!.text) ? createMarker([lines[index]!], "attributes") : undefined;

/** `:name: text`, with the indented lines that continue it. */
const field: ParagraphPartRule = (lines, index) => {
  const { text, indent } = lines[index]!;
  if (!/^:[^:\s][^:]*:(?:\s|$)/.test(text)) return undefined;
  let end = index + 1;
  while (end < lines.length && lines[end]!.indent > indent) end++;
  return createMarker(lines.slice(index, end), "text");
};

/** `% a comment`, `+++`. A block starts below them, and what follows is prose as usual. */
function breakingLine(pattern: RegExp): BlockRule {
  return (line, parser) =>
    !isIndentedAsCode(line, parser) && pattern.test(line.text) && parser.addLeaf(createMarker([line], "comment"));
}

/** MyST, as Sphinx and Jupyter Book read it. */
export const myst: Dialect = derive(commonmark, {
  flavor: "myst",
  extensions: [
    ...GITHUB_EXTENSIONS,
    ...SITE_EXTENSIONS,
    "mystBlockBreaks",
    "mystComments",
    "mystDirectiveLayout",
    "mystDirectives",
    "mystRoles",
    "mystTargets",
  ],
  blocks: [
    { rule: directiveEnd, starts: "`~", pattern: "```|~~~", needs: ["mystDirectives"] },
    { rule: directive, starts: "`~", pattern: "```|~~~", needs: ["mystDirectives"] },
    { rule: breakingLine(/^%/), starts: "%", needs: ["mystComments"] },
    { rule: breakingLine(/^\+ *\+ *\+/), starts: "+", needs: ["mystBlockBreaks"] },
  ],
  paragraphParts: [
    { rule: target, starts: "(", needs: ["mystTargets"] },
    { rule: field, starts: ":", needs: ["mystFieldLists"] },
    { rule: definitionLine, starts: "~", needs: ["definitionLists"] },
  ],
  keeps: [looseTerms],
  doubts: [
    openHeader,
    belowOpenColons,
    oddDirectives,
    keepDoubtful(...ODD_SHAPES, mayHoldSpacedMath, OPEN_MATH, endsFieldVaguely, hasLinesInImage),
  ],
  without: ["tomlMetadataBlock"],
  indentInCodeSpan: "own",
  // What is indented below a definition or a field belongs to it.
  mindsIndent: true,
});
