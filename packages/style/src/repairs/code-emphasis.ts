// An editor that cannot emphasise code closes the emphasis before each code span and opens it again after, with no
// regard for Markdown's rules:
//
//     `Kiln`** settings (see **`kiln.toml`**)**
//
// So marks are paired here as that editor meant them, each with the next, and the pieces are joined across the code.
import { apply, type Content, type Inline, type Options, type Transform } from "@mdfix/core";
import { applyEdits, type Edit, type Span } from "@mdfix/core/internal";
import { plainSpans, visitContents } from "./plain-text";

const MARKS = ["***", "**", "*", "___", "__", "_"];
const RUN = /\*+|_+/g;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Pieces of emphasis that touch each other or the same code span, with the code spans that they touch. */
interface Chain {
  start: number;
  end: number;
  /** Each from its opening mark to the end of its closing mark. */
  readonly pieces: Span[];
}

/** The marks in `a * b` and `snake_case` are text. */
function isMarkup(text: string, { start, end }: Span): boolean {
  const [before, after] = [text[start - 1] ?? " ", text[end] ?? " "];
  if (before.trim() === "" && after.trim() === "") return false;
  return !(text[start] === "_" && WORD_CHARACTER.test(before) && WORD_CHARACTER.test(after));
}

/** Pairs each `mark` with the next. With one left over, there is no telling which belong together. */
function piecesOf(content: Content, mark: string): Span[] {
  const { text } = content;
  const offsets: number[] = [];
  for (const span of plainSpans(content)) {
    for (const { 0: run, index } of text.slice(span.start, span.end).matchAll(RUN)) {
      const start = span.start + index;
      if (!isMarkup(text, { start, end: start + run.length })) continue;
      if (run === mark) offsets.push(start);
      // `****` ends one piece and starts the next.
      else if (mark.length > 1 && run === mark + mark) offsets.push(start, start + mark.length);
    }
  }
  if (offsets.length % 2 === 1) return [];
  return offsets.flatMap((start, index) =>
    index % 2 === 0 ? [{ start, end: offsets[index + 1]! + mark.length }] : [],
  );
}

function chainsOf(pieces: readonly Span[], codeSpans: readonly Inline[]): Chain[] {
  const startByEnd = new Map(codeSpans.map(({ start, end }) => [end, start]));
  const endByStart = new Map(codeSpans.map(({ start, end }) => [start, end]));
  const chains: Chain[] = [];
  for (const piece of pieces) {
    const start = startByEnd.get(piece.start) ?? piece.start;
    const end = endByStart.get(piece.end) ?? piece.end;
    const last = chains.at(-1);
    if (last && start <= last.end) {
      last.pieces.push(piece);
      last.end = end;
    } else {
      chains.push({ start, end, pieces: [piece] });
    }
  }
  return chains;
}

/** Tells whether the parser, too, reads a span as emphasis. */
function emphasisTest(inlines: readonly Inline[]): (span: Span) => boolean {
  const found = inlines.filter(({ kind }) => kind === "emphasis" || kind === "strong");
  const keys = new Set(found.map(({ start, end }) => `${start}-${end}`));
  return ({ start, end }) => keys.has(`${start}-${end}`);
}

function innerText(text: string, { start, end }: Span, mark: string): string {
  return text.slice(start + mark.length, end - mark.length);
}

function isSplit({ start, end, pieces }: Chain, text: string, mark: string, renders: (span: Span) => boolean): boolean {
  const inner = pieces.map((piece) => innerText(text, piece, mark));
  const isCode = (part: string): boolean => part.startsWith("`") && part.endsWith("`");
  // Such an editor never puts code and text into one piece. In `a`* and `b`*, the stars point to a note.
  if (!text.slice(start, end).includes("`") || inner.some((part) => part.includes("`") && !isCode(part))) return false;
  if (!pieces.every(renders)) return true;
  // Pieces that render may be meant: *name*`=`*value* shows a syntax.
  return pieces.length > 1 && mark.length > 1 && !inner.some(isCode);
}

/** One pair of marks around the whole chain, with white space at its ends moved outside. */
function joined({ start, end, pieces }: Chain, text: string, mark: string): Edit {
  const unmarked = pieces.map((piece) => ({
    start: piece.start - start,
    end: piece.end - start,
    text: innerText(text, piece, mark),
  }));
  const whole = applyEdits(text.slice(start, end), unmarked);
  const lead = whole.slice(0, whole.length - whole.trimStart().length);
  return { start, end, text: lead + mark + whole.trim() + mark + whole.slice(whole.trimEnd().length) };
}

/** The edits after which the parser finds the emphasis that they write. */
function thatRender(edits: readonly Edit[], content: Content): Edit[] {
  const renders = emphasisTest(content.inlinesOf(applyEdits(content.text, edits)));
  let shift = 0;
  return edits.filter(({ start, end, text }) => {
    const at = start + shift;
    shift += text.length - (end - start);
    return renders({ start: at + text.length - text.trimStart().length, end: at + text.trimEnd().length });
  });
}

/** Joins the split emphasis of one kind of mark, and tells whether all of it could be joined. */
function mend(content: Content, mark: string): boolean {
  const { text, inlines } = content;
  const codeSpans = inlines.filter(({ kind }) => kind === "code");
  const renders = emphasisTest(inlines);
  const edits = chainsOf(piecesOf(content, mark), codeSpans)
    .filter((chain) => isSplit(chain, text, mark, renders))
    .map((chain) => joined(chain, text, mark));
  if (edits.length === 0) return true;
  const sound = thatRender(edits, content);
  content.edit(applyEdits(text, sound));
  return sound.length === edits.length;
}

/** `repairCodeEmphasis` as a value for `apply`. */
export function repairCodeEmphasisTransform(): Transform {
  return {
    isRepair: true,
    visitors: ({ warn }) =>
      visitContents((content) => {
        for (const mark of MARKS) {
          const touchesCode = content.text.includes(`\`${mark}`) || content.text.includes(`${mark}\``);
          if (touchesCode && !mend(content, mark)) {
            warn(content.start, "ambiguous-emphasis", `The ${mark} next to code stays, as no emphasis would result`);
          }
        }
      }),
  };
}

/** Joins emphasis that was split around inline code into one span. */
export function repairCodeEmphasis(text: string, options: Options = {}): string {
  return apply(text, [repairCodeEmphasisTransform()], options);
}
