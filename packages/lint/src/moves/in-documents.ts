import { parse } from "@mdfix/core";
import { applyEdits } from "@mdfix/core/internal";
import { Scope } from "../workspace/scope";
import type { Workspace } from "../workspace/workspace";
import type { Draft } from "./draft";
import { writePath } from "./escapes";
import type { LinkFollower } from "./follow-link";
import { type Reference, referencesIn } from "./references";

const MAY_INCLUDE = /include|8<-|^import /m;

/** The scopes of the documents that can be read. */
export function scopesAt(paths: Iterable<string>, workspace: Workspace): Scope[] {
  return [...paths].flatMap((path) => {
    const index = workspace.indexOf(path);
    return index ? new Scope(index, path, workspace) : [];
  });
}

/** Edits the links in the text of documents. */
export class DocumentLinks {
  private includers: Map<string, string[]> | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly follower: LinkFollower,
    private readonly documents: readonly string[],
  ) {}

  /** Follows the links whose paths match. */
  follow(scope: Scope, wanted: RegExp): void {
    const changes = new Map<Reference, string>();
    for (const reference of referencesIn(scope.index)) {
      if (!wanted.test(reference.path)) continue;
      const [target, pages] = this.locate(reference, scope);
      const path =
        target === undefined
          ? this.follower.followBlindly(reference, pages)
          : this.follower.follow(reference, target, pages);
      if (path === undefined)
        this.draft.giveUp(scope.path!, reference, `no path leads to '${reference.path}' after the move`);
      else if (path !== reference.path) changes.set(reference, path);
    }
    if (changes.size > 0) this.addReadable(scope, changes);
  }

  /** A link's target, and the pages from which it starts. In an included file, those are the ones that it ends up on. */
  private locate(reference: Reference, scope: Scope): [target: string | undefined, pages: readonly string[]] {
    const path = scope.path!;
    const own = this.follower.targetFrom(path, reference);
    const includers = own === undefined || scope.isPartial ? this.includersOf(path) : [];
    const targets = includers.map((page) => this.follower.targetFrom(page, reference));
    const target = targets.find((it) => it !== undefined);
    if (target !== undefined) return [target, includers.filter((_, at) => targets[at] === target)];
    return [own, own === undefined && includers.length > 0 ? includers : [path]];
  }

  private includersOf(path: string): readonly string[] {
    if (!this.includers) {
      const { before } = this.draft;
      this.includers = new Map();
      for (const scope of scopesAt(
        this.documents.filter((it) => MAY_INCLUDE.test(before.read(it) ?? "")),
        before,
      )) {
        for (const { path: part } of scope.isPartial ? [] : scope.included) {
          if (!this.includers.has(part)) this.includers.set(part, []);
          this.includers.get(part)!.push(scope.path!);
        }
      }
    }
    return this.includers.get(path) ?? [];
  }

  /** Adds the changes that read back as they were meant. Not every tag can hold every name. */
  private addReadable(scope: Scope, changes: ReadonlyMap<Reference, string>): void {
    const { before } = this.draft;
    const path = scope.path!;
    const { source } = scope.index.document;
    const edits = Array.from(changes, ([{ start, end, path: old, notation }, fresh]) => ({
      start,
      end,
      text: writePath(fresh, old, source.slice(start, end), notation),
    }));
    const result = before.indexAt(path, parse(applyEdits(source, edits), before.parseOptionsOf(path)));
    const read = new Map(referencesIn(result).map((reference) => [reference.start, reference.path]));
    let shift = 0;
    [...changes].forEach(([reference, fresh], at) => {
      const edit = edits[at]!;
      if ([fresh, `./${fresh}`].includes(read.get(edit.start + shift)!)) this.draft.add(path, edit);
      else this.draft.giveUp(path, reference, `'${fresh}' cannot be written here`);
      shift += edit.text.length - (edit.end - edit.start);
    });
  }
}
