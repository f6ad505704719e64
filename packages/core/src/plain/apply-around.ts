import { applyDialect } from "../apply/apply";
import { forSlides } from "../apply/slides";
import type { ApplyOptions, Transform } from "../apply/transform";
import { syntaxOf } from "../parse/compile";
import type { Dialect } from "../parse/dialect";
import type { Block } from "../tree/blocks";
import type { Syntax } from "../tree/syntax";
import { type Chunk, chunksOf } from "./chunks";
import type { PlainStyle } from "./style";

/** The paragraph that takes the place of a run of plain chunks. */
const STAND_IN = "Qplainq";

function allowsPlainBlocks({ needsTree, extensions }: Syntax): boolean {
  const isCommonMark = extensions.backtickCodeBlocks && extensions.fencedCodeBlocks;
  const mindsBreaks = extensions.hardLineBreaks || extensions.eastAsianLineBreaks;
  return !needsTree && isCommonMark && !mindsBreaks && !extensions.fragmentedLists && !extensions.slidePauses;
}

function isFreeStandIn(block: Block): boolean {
  return block.kind === "paragraph" && !block.isIgnored && block.content.original === STAND_IN;
}

/** The new text of each run of plain chunks, and the source with a stand-in for each. */
function setAside(chunks: readonly Chunk[], source: string): { runs: string[]; rest: string } {
  const runs: string[] = [];
  let rest = "";
  let restStart = 0;
  for (let i = 0; i < chunks.length; i++) {
    let run = chunks[i]!.text;
    if (run === undefined) continue;
    rest += source.slice(restStart, chunks[i]!.start) + STAND_IN;
    while (chunks[i + 1]?.text !== undefined) run += `\n\n${chunks[++i]!.text}`;
    runs.push(run);
    restStart = chunks[i]!.end;
  }
  return { runs, rest: rest + source.slice(restStart) };
}

/**
 * What `applyDialect` gives, but faster. Most of a document is plain words, headings, lists and code, which need no
 * tree and no guard. These are written as `style` says, and the transforms get only the rest.
 *
 * Returns nothing where that is not sure to give the same, and where there are warnings, which need true positions.
 */
export function applyAroundPlainBlocks(
  dialect: Dialect,
  text: string,
  transforms: readonly Transform[],
  style: PlainStyle,
  options: ApplyOptions,
): string | undefined {
  const syntax = syntaxOf(dialect, forSlides(text, options), true);
  if (options.range || !allowsPlainBlocks(syntax) || text.includes("\r") || text.includes(STAND_IN)) return undefined;
  const chunks = chunksOf(text, style, syntax, options);
  const { runs, rest } = setAside(chunks, text);
  if (runs.length === 0) return undefined;
  if (rest.trimEnd() === STAND_IN) return `${runs[0]}\n`;

  // A stand-in that is a paragraph of its own shows that nothing above is still open there.
  let isSure = false;
  const witness: Transform = {
    visitors({ document: { children, definitions } }) {
      isSure =
        children.filter(isFreeStandIn).length === runs.length &&
        chunks.every(({ text, definedLabels }) => text || definedLabels.every((label) => definitions.has(label)));
      return {};
    },
  };
  let hasWarning = false;
  const onWarning = (): void => void (hasWarning = true);
  const pieces = applyDialect(dialect, rest, [witness, ...transforms], { ...options, onWarning }).split(STAND_IN);
  if (!isSure || hasWarning) return undefined;
  return pieces.reduce((output, piece, index) => output + runs[index - 1]! + piece);
}
