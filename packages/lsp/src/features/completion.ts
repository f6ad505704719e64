import { decodePercent, type DocumentIndex, type LinkForm, type Scope } from "@mdfix/lint/internal";
import type { CompletionItem } from "vscode-languageserver";
import { innermost } from "../innermost";
import type { OpenDocument } from "../session/open-document";
import { rangeOf } from "../session/protocol";
import { anchors, bookdownReferences, type Candidate, citations, labels, paths } from "./candidates";

/** After these, the editor asks for completions by itself. */
export const TRIGGER_CHARACTERS = ["[", "^", "@", "(", "#", "/", ":"];

/** No name is longer. It bounds the patterns below on a very long line. */
const LOOK_BEHIND = 500;

/** Half-typed syntax is text to the parser, so it is told by what stands before the cursor. */
interface Context {
  /** Its last group is what has been typed of the name. */
  readonly before: RegExp;
  /** The rest of the name, behind the cursor. */
  readonly after: RegExp;
  /** Nothing if the flavor lacks this syntax. */
  candidates(scope: Scope, match: RegExpExecArray): Candidate[] | false;
}

const extensionsOf = ({ index }: Scope): DocumentIndex["document"]["syntax"]["extensions"] =>
  index.document.syntax.extensions;

/** The two contexts of a destination. `opening` precedes it, and `stops` end it. */
function destination(form: LinkForm, opening: string, stops: string, isEnclosed: boolean): Context[] {
  const after = new RegExp(`^[^${stops}/#]*`);
  return [
    {
      before: new RegExp(`(?:${opening})([^${stops}#]*)#([^${stops}]*)$`),
      after,
      candidates: (scope, [, path]) => anchors(scope, form, decodePercent(path!)),
    },
    {
      before: new RegExp(`(?:${opening})([^${stops}]*/|)([^${stops}/]*)$`),
      after: /^/,
      candidates: (scope, [, folder, name]) =>
        /^\w+:|^\/\//.test(folder! + name) ? [] : paths(scope, form, decodePercent(folder!), isEnclosed),
    },
  ];
}

const CONTEXTS: readonly Context[] = [
  ...destination("page", String.raw`\{\{[<%] *(?:rel)?ref +"|\{%-? *link +`, String.raw`\s"`, true),
  ...destination("inline", String.raw`\]\(<|\]: *<`, "<>", true),
  ...destination("html", String.raw`\b(?:href|src)="`, '"', true),
  ...destination("inline", String.raw`\]\(|^[ >]*\[[^^\]][^\]]*\]: *|\{\{< *include +`, String.raw`\s()<>`, false),
  {
    before: /\\@ref\(([\w:/.-]*)$/,
    after: /^[\w:/-]*/,
    candidates: (scope) => extensionsOf(scope).bookdownReferences && bookdownReferences(scope),
  },
  {
    before: /\(ref:([\w/-]*)$/,
    after: /^[\w/-]*/,
    candidates: (scope) => extensionsOf(scope).bookdownReferences && labels(scope, "textReference"),
  },
  {
    before: /(?<![\p{L}\p{N}.\\])@([\p{L}\p{N}_:./+-]*)$/u,
    after: /^(?:[:./+-]?[\p{L}\p{N}_])*/u,
    candidates: citations,
  },
  {
    before: /(?<!\\)\[\^([^\s[\]]*)$/,
    after: /^(?:[^\s[\]]*(?=\]))?/,
    candidates: (scope) => labels(scope, "footnote"),
  },
  { before: /\]\[([^[\]]*)$/, after: /^(?:[^[\]]*(?=\]))?/, candidates: (scope) => labels(scope, "link") },
  { before: /(?<![\\^])\[([^[\]]*)$/, after: /^/, candidates: (scope) => labels(scope, "link") },
];

function isInCode({ blocks, texts }: DocumentIndex, offset: number): boolean {
  const block = innermost(
    blocks.filter(({ kind }) => kind === "fencedCode" || kind === "indentedCode"),
    offset,
  );
  if (block) return true;
  return texts.some(
    ({ content }) =>
      content.start < offset &&
      offset < content.end &&
      content.inlines.some(
        ({ kind, start, end }) =>
          (kind === "code" || kind === "inlineChunk" || kind === "math" || kind === "displayMath") &&
          content.sourceOffset(start) < offset &&
          offset < content.sourceOffset(end),
      ),
  );
}

/** The names that fit the half-typed syntax before an offset. In code there are none. */
export function complete({ scope, index, text }: OpenDocument, offset: number): CompletionItem[] {
  if (isInCode(index, offset)) return [];
  const { source } = index.document;
  const lineStart = offset - text.positionAt(offset).character;
  const typed = source.slice(Math.max(lineStart, offset - LOOK_BEHIND), offset);
  const rest = /.*/.exec(source.slice(offset, offset + LOOK_BEHIND))![0];
  for (const context of CONTEXTS) {
    const match = context.before.exec(typed);
    const candidates = match && context.candidates(scope, match);
    if (!candidates) continue;
    const range = rangeOf(text, {
      start: offset - match.at(-1)!.length,
      end: offset + context.after.exec(rest)![0].length,
    });
    const firstOfEach = new Map<string, Candidate>();
    for (const candidate of candidates)
      if (!firstOfEach.has(candidate.label)) firstOfEach.set(candidate.label, candidate);
    return [...firstOfEach.values()].map((item) => ({ ...item, textEdit: { range, newText: item.label } }));
  }
  return [];
}
