import { filesBelow, folderOf, isMarkdownPath } from "@mdfix/sites/internal";
import { type Host, Workspace } from "../workspace/workspace";
import { Draft, type FileEdits, type StuckLink } from "./draft";
import { LinkFollower } from "./follow-link";
import { DocumentLinks, scopesAt } from "./in-documents";
import { followAddresses, followMenus } from "./in-menus";
import { followPaths, settingsFilesOf } from "./in-settings";
import { type Move, Moves } from "./moves";
import { suspectPattern } from "./suspects";

/** What it takes for all links to lead where they did. */
export interface MovePlan {
  readonly files: readonly FileEdits[];
  readonly stuck: readonly StuckLink[];
}

const ANY_PATH = /^/;

/**
 * Works out the edits for moves that are yet to happen. Of the Markdown files, it changes those that move and `searched`.
 * Each link is resolved among the files as they are, and gets a spelling that leads to the same file as they will be.
 */
export function planMoves(list: readonly Move[], searched: readonly string[], host: Host): MovePlan {
  const [moves, before] = [new Moves(list), new Workspace(host)];
  const draft = new Draft(moves, before);
  const moved = list.flatMap(({ from }) => (before.kindOf(from) === "folder" ? filesBelow([from], /^/, before) : from));
  const documents = new Set([...searched, ...moved.filter(isMarkdownPath)]);

  // Any link may have to change in a page that moves, and in what that includes. Elsewhere it must name what moves.
  const movedPages = scopesAt(
    [...documents].filter((path) => moves.has(path)),
    before,
  );
  const shifted = new Set(movedPages.flatMap((scope) => [scope, ...scope.included].map(({ path }) => path)));
  const suspect = suspectPattern(moves, before);
  const affected = [...documents].filter((path) => shifted.has(path) || suspect.test(before.read(path) ?? ""));
  const scopes = scopesAt(affected, before);

  // The settings may name the folder of the pages, so they are changed before the site is read again.
  for (const [path, root] of settingsFilesOf([...documents], moved, scopes, before)) followPaths(path, root, draft);
  const after = new Workspace(moves.hostAfter(before, host, draft.texts));
  const follower = new LinkFollower(moves, before, after);
  followMenus(
    [...new Set([...moved, ...moved.map(folderOf).filter((it) => moves.has(it)), ...list.map(({ from }) => from)])],
    draft,
    follower,
    after,
  );

  const links = new DocumentLinks(draft, follower, [...documents]);
  for (const scope of scopes) {
    const path = scope.path!;
    followPaths(path, scope.page!.site?.root, draft);
    followAddresses(path, path, draft, follower);
    links.follow(scope, shifted.has(path) ? ANY_PATH : suspect);
  }
  return { files: draft.files, stuck: draft.stuck };
}
