import type { BlockRule, Dialect, InlineRule } from "../../parse/dialect";
import type { Row } from "../../parse/dispatch";
import { EXTENSIONS } from "../../tree/extensions";
import { withJsx } from "../jsx";
import { fourSpaceAdmonition } from "../python-markdown/containers";
import { rawTex } from "../scholarly/raw-tex";
import { bookdownLabel, bookdownReference, citation, textReference } from "../scholarly/references";
import { script } from "../scholarly/scripts";
import { TEX_LINES } from "../scholarly/tex-lines";
import { emoji } from "../sites/inlines/emoji";
import { wikilink } from "../sites/inlines/wikilink";
import { slideMarks } from "./slide-marks";

/** `!!! note` above a body that is indented by four. */
const indentedAdmonition: BlockRule = (line, parser) => !parser.paragraph && fourSpaceAdmonition(line, parser);

const BLOCKS: readonly Row<BlockRule>[] = [
  { rule: indentedAdmonition, starts: "!", needs: ["pythonMarkdownAdmonitions"] },
  { rule: indentedAdmonition, starts: "?", needs: ["pymdownxDetails"] },
];

const EARLY_INLINES: readonly Row<InlineRule>[] = [
  { rule: wikilink, starts: "[!", needs: ["wikilinksTitleAfterPipe", "wikilinksTitleBeforePipe"] },
  { rule: bookdownReference, starts: "\\", needs: ["bookdownReferences"] },
];

const LATE_INLINES: readonly Row<InlineRule>[] = [
  { rule: rawTex, starts: "\\", needs: ["rawTex"] },
  { rule: script, starts: "^", needs: ["superscript"] },
  { rule: script, starts: "~", needs: ["subscript"] },
  { rule: emoji, starts: ":", needs: ["emoji"] },
  { rule: citation, starts: "@", needs: ["citations", "quartoCrossrefs"] },
  { rule: textReference, starts: "(", needs: ["bookdownReferences"] },
  { rule: bookdownLabel, starts: "(", needs: ["bookdownReferences", "bookdownEquationReferences"] },
];

function lacking<Rule>(own: readonly Row<Rule>[], offered: readonly Row<Rule>[]): Row<Rule>[] {
  return offered.filter(({ rule, needs = [] }) => !own.some((row) => row.rule === rule && row.needs?.[0] === needs[0]));
}

/**
 * The dialect with the rules of other dialects that settings can switch on in any flavor. A dialect's own value
 * lacks them, so that a bundle with one dialect stays small.
 */
export function withBorrowedRules(own: Dialect): Dialect {
  const dialect = own.whenOn.jsx ? own : withJsx(own);
  const { inlines, paragraphParts } = dialect;
  return {
    ...dialect,
    switches: EXTENSIONS,
    blocks: dialect.readsChunks ? dialect.blocks : [...BLOCKS, ...dialect.blocks],
    keeps: [...dialect.keeps, slideMarks],
    paragraphParts: [...lacking(paragraphParts, [TEX_LINES]), ...paragraphParts],
    inlines: [...lacking(inlines, EARLY_INLINES), ...inlines, ...lacking(inlines, LATE_INLINES)],
  };
}
