import { apply, type Block, type Content, type Document, type Inline, type Options, type Transform } from "@mdfix/core";
import {
  assertOneOf,
  characterAt,
  characterBefore,
  contentsOf,
  type Heading,
  holdsInlines,
  matchEnd,
  type Paragraph,
  Ranges,
  type Table,
} from "@mdfix/core/internal";

/** How to write emphasis. */
export interface EmphasisOptions {
  /** Default: `*`. */
  marker?: "*" | "_" | "preserve";
  /** For strong emphasis. Default: as `marker`. */
  strong?: "**" | "__" | "preserve";
}

/** The character for each kind of span that is to be rewritten. */
type Markers = Partial<Record<Inline["kind"], string>>;

/** Each try parses the text again, so only a text with few spans gets one for each. */
const MAX_SINGLE_TRIES = 24;

const MAX_DOMAIN = 64;

const ABBREVIATION_LABEL = /\[[^[\]]+\] ?:/y;

/** Renderers disagree on whether a symbol such as `€` next to a mark counts as punctuation, and on how long runs pair up. */
function hasDisputedMark(text: string): boolean {
  for (const { index, 0: run } of text.matchAll(/[*_~]+/g)) {
    const isTangled = /[*_]{4}/.test(run) && /\S/.test(text.charAt(index - 1) + text.charAt(index + run.length));
    if (isTangled || /www\.[\w.-]*$/.test(text.slice(Math.max(0, index - MAX_DOMAIN), index))) return true;
    const neighbours = characterBefore(text, index) + characterAt(text, index + run.length);
    if (/[^\0-\x7f]/.test(neighbours) && /(?![\0-\x7f])\p{S}/u.test(neighbours)) return true;
  }
  return false;
}

/** In `_a _b__`, one run closes two spans of a kind, and GitHub may take it for the other kind's. */
function closesTwice(inlines: readonly Inline[]): boolean {
  const spans = inlines.filter(({ kind }) => kind === "emphasis");
  const ends = new Set(spans.map(({ end }) => end));
  return spans.some(({ contentEnd }) => ends.has(contentEnd));
}

/** A reader that has no spec may pair a mark with one in another part of the same paragraph. */
function sharesMarks({ previous, next, continuesParagraph }: Block, { source, syntax }: Document): boolean {
  if (!syntax.predictableEmphasis) return false;
  const above = continuesParagraph ? [previous, previous?.continuesParagraph && previous.previous] : [];
  return [...above, next?.continuesParagraph && next].some(
    (part) =>
      part &&
      (part.kind === "paragraph" || (part.kind === "marker" && part.role === "text")) &&
      /(?<!\w)_|_(?!\w)|\*/.test(source.slice(part.start, part.end)),
  );
}

function withMarker(text: string, spans: readonly Inline[], markers: Markers): string {
  const characters = text.split("");
  for (const { kind, start, contentStart, contentEnd, end } of spans) {
    characters.fill(markers[kind]!, start, contentStart).fill(markers[kind]!, contentEnd, end);
  }
  return characters.join("");
}

/** Rewrites the spans if the parser then finds just the same inlines, and tells whether it did. */
function tryRewrite(content: Content, spans: readonly Inline[], markers: Markers): boolean {
  const text = withMarker(content.text, spans, markers);
  const before = content.inlines;
  const after = content.inlinesOf(text);
  const isSame =
    before.length === after.length &&
    before.every(
      ({ kind, start, end }, i) => kind === after[i]!.kind && start === after[i]!.start && end === after[i]!.end,
    );
  if (isSame) content.edit(text, after);
  return isSame;
}

/** Text that is also a label must stay as its definition has it. */
function isLabel({ target, kind }: Inline): boolean {
  return target !== undefined && target.form !== "inline" && (target.form !== "full" || kind === "brackets");
}

const DUNDER =
  /^__(?:all|call|class|dict|dirname|file|filename|future|init|main|mocks|name|proto|pycache|repr|slots|str|tests|version)__$/;

/** Whether the marks are a part of a name, as in `__init__.py` or `a.__b__()`, although they render as emphasis. */
function isInName(text: string, { start, end }: Inline): boolean {
  if (text[start] !== "_" || /\s/.test(text.slice(start, end))) return false;
  const isAttached =
    /\w[./]$/.test(text.slice(Math.max(0, start - 2), start)) || /^(?:[./]\w|\()/.test(text.slice(end, end + 2));
  return isAttached || DUNDER.test(text.slice(start, end));
}

function touchesQuote(text: string, { start, contentStart, contentEnd, end }: Inline): boolean {
  return [start - 1, contentStart, contentEnd - 1, end].some((offset) => /["']/.test(text.charAt(offset)));
}

/** What a template tag puts in may be a letter, beside which `_` and `*` differ. */
function touchesTemplateTag(text: string, { start, end }: Inline): boolean {
  return (
    /[%}]\}[*_]*$/.test(text.slice(Math.max(0, start - 4), start)) || /^[*_]*\{[{%]/.test(text.slice(end, end + 4))
  );
}

function candidatesIn({ text, inlines, document }: Content, markers: Markers): Inline[] {
  const candidates: Inline[] = [];
  let labelEnd = 0;
  for (const inline of inlines) {
    if (isLabel(inline)) labelEnd = Math.max(labelEnd, inline.end);
    const marker = markers[inline.kind];
    if (marker === undefined) continue;
    if (text[inline.start] === marker || inline.isShadowed || inline.start < labelEnd) continue;
    if (isInName(text, inline) || touchesTemplateTag(text, inline)) continue;
    if (document.syntax.curlsQuotesByMark && touchesQuote(text, inline)) continue;
    // `*[a]:` would define an abbreviation if it came to start a line.
    if (marker === "_" || matchEnd(ABBREVIATION_LABEL, text, inline.start + 1) < 0) candidates.push(inline);
  }
  return candidates.length > 0 && (hasDisputedMark(text) || closesTwice(inlines)) ? [] : candidates;
}

/** The runs of spans that hold or touch each other. */
function clustersOf(spans: readonly Inline[]): Inline[][] {
  const clusters: Inline[][] = [];
  let end = -1;
  for (const span of spans) {
    if (span.start > end) clusters.push([]);
    clusters.at(-1)!.push(span);
    end = Math.max(end, span.end);
  }
  return clusters;
}

/** `___a___`, or `__a _b_ c__` with spans of the other kind between spaces. */
function isSimplyNested([outer, ...inner]: readonly Inline[], text: string): boolean {
  const { kind, start, contentStart, contentEnd } = outer!;
  return inner.every(
    (span) =>
      span.kind !== kind &&
      (span.start === contentStart && span.end === contentEnd
        ? text[span.start] === text[start]
        : span.end < contentEnd && /\s/.test(text[span.start - 1]!) && /[\s.,;:]/.test(text[span.end]!)),
  );
}

/**
 * Outside CommonMark no spec says how tangled marks pair up, and MDX departs from it. There, only a span that
 * stands by itself or is simply nested is rewritten, in a text whose marks are all accounted for.
 */
function plainOnly({ text, inlines, document }: Content, candidates: readonly Inline[]): Inline[] {
  const { predictableEmphasis, opensEmphasisInWord } = document.syntax;
  const mayNest = predictableEmphasis === "nested";
  // A reader that works by patterns finds `___` first, and pairs it across other spans. It may miss an escape too.
  if (!mayNest && /___|\*\*\*|\\[*_][*_]/.test(text)) return [];
  const accounted = Ranges.of(
    inlines.flatMap((inline): [number, number][] => {
      if (inline.isOverlay) return [];
      const { start, contentStart, contentEnd, end } = inline;
      return holdsInlines(inline)
        ? [
            [start, contentStart],
            [contentEnd, end],
          ]
        : [[start, end]];
    }),
  );
  const marks = [...text.matchAll(opensEmphasisInWord ? /[*_]/g : /\*|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu)];
  if (marks.some(({ index }) => !accounted.has(index))) return [];
  const spans = inlines.filter(({ kind }) => kind === "emphasis" || kind === "strong");
  const clusters = clustersOf(spans);
  // Where spans with the same mark nest, as in `*a *b**`, a reader that works by patterns may pair any marks anew.
  const repeatsMark = (cluster: Inline[]): boolean =>
    new Set(cluster.map(({ start }) => text[start])).size < cluster.length;
  if (!mayNest && clusters.some(repeatsMark)) return [];
  const plain = new Set(
    clusters.filter((cluster) => cluster.length === 1 || (mayNest && isSimplyNested(cluster, text))).flat(),
  );
  // A TeX command takes a `*` after it, even past a space.
  const afterTex = new Set(inlines.filter(({ kind }) => kind === "rawTex").map(({ end }) => end));
  return candidates.filter(
    (span) =>
      plain.has(span) && !afterTex.has(span.start) && !/^\s|\s$/.test(text.slice(span.contentStart, span.contentEnd)),
  );
}

function restyle(content: Content, markers: Markers): void {
  if (content.role === "heading" && content.document.syntax.extensions.verbatimHeadings) return;
  let candidates = candidatesIn(content, markers);
  if (candidates.length > 0 && content.document.syntax.predictableEmphasis) candidates = plainOnly(content, candidates);
  // One rewrite can make another safe, and a second run must find nothing left to do.
  while (candidates.length > 0 && !tryRewrite(content, candidates, markers)) {
    const left =
      candidates.length > MAX_SINGLE_TRIES
        ? candidates
        : candidates.filter((span) => !tryRewrite(content, [span], markers));
    if (left.length === candidates.length) return;
    candidates = left;
  }
}

/** `normalizeEmphasis` as a value for `apply`. Put it before transforms that lay text out. */
export function normalizeEmphasisTransform({ marker = "*", strong }: EmphasisOptions = {}): Transform {
  assertOneOf("emphasis marker", marker, ["*", "_", "preserve"]);
  assertOneOf("strong marker", strong ?? "**", ["**", "__", "preserve"]);
  const characterOf = (choice: string): string | undefined => (choice === "preserve" ? undefined : choice[0]);
  const markers: Markers = { emphasis: characterOf(marker), strong: characterOf(strong ?? marker) };
  const wanted = Object.values(markers);
  const mayHoldOther = ({ text }: Content): boolean =>
    (wanted.includes("*") && text.includes("_")) || (wanted.includes("_") && text.includes("*"));
  const visit = (block: Paragraph | Heading | Table): void => {
    for (const content of contentsOf(block))
      if (mayHoldOther(content) && !sharesMarks(block, content.document)) restyle(content, markers);
  };
  return { visitors: () => ({ paragraph: visit, heading: visit, table: visit }) };
}

/** Writes emphasis with one marker, wherever that renders the same. */
export function normalizeEmphasis(text: string, options: EmphasisOptions & Options = {}): string {
  return apply(text, [normalizeEmphasisTransform(options)], options);
}
