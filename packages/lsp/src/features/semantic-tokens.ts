import { type Block, type Document, type Inline, parse } from "@mdfix/core";
import type { Marker } from "@mdfix/core/internal";
import type { DocumentIndex, Span } from "@mdfix/lint/internal";
import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

const TYPES = ["citation", "crossref", "shortcode", "div", "math", "footnote", "attribute"] as const;
type TokenType = (typeof TYPES)[number];

/** The names of the numbers in `semanticTokens`. */
export const TOKEN_LEGEND: SemanticTokensLegend = { tokenTypes: [...TYPES], tokenModifiers: [] };

const OF_INLINE: Partial<Record<Inline["kind"], TokenType>> = {
  attributes: "attribute",
  citation: "citation",
  crossReference: "crossref",
  displayMath: "math",
  footnoteReference: "footnote",
  label: "crossref",
  math: "math",
  templateTag: "shortcode",
  textReference: "crossref",
};

const OF_MARKER: Partial<Record<Marker["role"], TokenType>> = {
  admonition: "div",
  attributes: "attribute",
  container: "div",
  div: "div",
  include: "shortcode",
  math: "math",
  templateTag: "shortcode",
};

/** It lies on one line, as not every editor takes more. */
interface Token extends Span {
  readonly type: TokenType;
}

/** An editor's own grammar knows the default flavor, and tokens would only paint over its colours. */
function goesBeyondDefault({ syntax }: Document): boolean {
  const usual: Readonly<Record<string, boolean>> = parse("").syntax.extensions;
  return Object.entries(syntax.extensions).some(([name, isOn]) => isOn && !usual[name]);
}

function* tokensOfBlock(block: Block): Generator<Token> {
  if (block.kind === "footnoteDefinition") {
    yield { start: block.start, end: block.start + `[^${block.label}]`.length, type: "footnote" };
  }
  if (block.kind !== "marker") return;
  const type = OF_MARKER[block.role];
  if (type) for (const { start, text } of block.lines) yield { start, end: start + text.length, type };
}

function* tokensIn({ blocks, texts }: DocumentIndex): Generator<Token> {
  for (const block of blocks) yield* tokensOfBlock(block);
  for (const { content } of texts) {
    for (const { kind, start, end } of content.inlines) {
      const type = OF_INLINE[kind];
      if (!type) continue;
      let offset = start;
      for (const { length } of content.text.slice(start, end).split("\n")) {
        yield { start: content.sourceOffset(offset), end: content.sourceOffset(offset) + length, type };
        offset += length + 1;
      }
    }
  }
}

/** Marks the syntax that a grammar for plain Markdown does not know. Of two tokens that overlap, the outer one stays. */
export function semanticTokens(index: DocumentIndex, text: TextDocument): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const tokens = goesBeyondDefault(index.document) ? [...tokensIn(index)] : [];
  let covered = 0;
  for (const { start, end, type } of tokens.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < covered || start === end) continue;
    const { line, character } = text.positionAt(start);
    builder.push(line, character, end - start, TYPES.indexOf(type), 0);
    covered = end;
  }
  return { data: builder.build().data };
}
