import { guard } from "../guard/guard";
import { MAX_DEPTH, parseBlocks } from "../parse/block-parser";
import { syntaxOf } from "../parse/compile";
import type { Dialect } from "../parse/dialect";
import { print } from "../print/print";
import { type Block, type Document, isContainer } from "../tree/blocks";
import { positionAt } from "../tree/query";
import { conflictIn } from "./conflict";
import { markIgnored, tooDeepRanges } from "./mark-ignored";
import { forSlides } from "./slides";
import type { ApplyOptions, Transform, TransformContext, Visitors } from "./transform";

type Visit = (block: Block) => void;

/** Each repair alone, and the other transforms together as long as no repair stands between them. */
function intoPasses(transforms: readonly Transform[]): Transform[][] {
  const passes: Transform[][] = [];
  for (const transform of transforms) {
    const last = passes.at(-1);
    if (last && !last[0]!.isRepair && !transform.isRepair) last.push(transform);
    else passes.push([transform]);
  }
  return passes;
}

function walk(block: Block, visitsByKind: ReadonlyMap<string, Visit[]>): void {
  const visits = block.isIgnored ? undefined : visitsByKind.get(block.kind);
  if (visits) for (let i = 0; i < visits.length; i++) visits[i]!(block);
  if (!isContainer(block)) return;
  const { children } = block;
  for (let i = 0; i < children.length; i++) walk(children[i]!, visitsByKind);
}

function runPass(pass: readonly Transform[], context: TransformContext): void {
  const all = pass.map((transform) => transform.visitors(context));
  const visitsByKind = new Map<string, Visit[]>();
  for (const visitors of all) {
    for (const kind in visitors) {
      const visit = visitors[kind as keyof Visitors] as Visit | undefined;
      if (visit) visitsByKind.set(kind, [...(visitsByKind.get(kind) ?? []), visit]);
    }
  }
  walk(context.document, visitsByKind);
  for (const visitors of all) visitors.finish?.();
}

/**
 * Runs transforms over a text, in order. Transforms that are not repairs share one parse, and the guard checks
 * their result: a block that would render differently stays as written, with a `kept-as-written` warning.
 */
export function applyDialect(
  dialect: Dialect,
  text: string,
  transforms: readonly Transform[],
  options: ApplyOptions = {},
): string {
  const reading = forSlides(text, options);
  let { range } = options;
  let document: Document | undefined;
  let isFresh = false;
  const warn = (offset: number, code: string, message: string): void =>
    options.onWarning?.({ code, message, ...positionAt(document!, offset) });

  for (const pass of intoPasses(transforms)) {
    const { isRepair } = pass[0]!;
    const syntax = syntaxOf(dialect, reading, !isRepair);
    if (document?.syntax !== syntax || !isFresh) {
      const before = document;
      document = parseBlocks(text, syntax);
      if (range && before) range = { ...range, endLine: range.endLine + document.lastLine - before.lastLine };
      const [conflict] = (!before && conflictIn(document)) || [];
      if (conflict !== undefined) {
        warn(conflict, "merge-conflict", "This file has a merge conflict, and stays as written");
        break;
      }
      markIgnored(document, { ...options, range });
      for (const [start] of before ? [] : tooDeepRanges(document)) {
        warn(start, "nesting-too-deep", `This block nests more than ${MAX_DEPTH} levels deep, and stays as written`);
      }
    }
    runPass(pass, { document, range, warn });
    const output = document.rewritten ?? print(document);
    isFresh = isRepair === true && output === text;
    text = isRepair || output === text ? output : guard(document, output, warn);
  }
  return text;
}
