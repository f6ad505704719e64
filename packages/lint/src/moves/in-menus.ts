// Settings and front matter that name a page as its site does: by its address, or by an identifier.
import { decodePercent } from "../symbols/links";
import type { Workspace } from "../workspace/workspace";
import type { Draft } from "./draft";
import { writePath } from "./escapes";
import type { LinkFollower } from "./follow-link";
import { mayBePath } from "./in-settings";
import type { Reference } from "./references";
import { replaceValue, valuesIn } from "./values";

const HOLDS_FOLDER = /^dirName$/;
const HOLDS_ADDRESS = /^(?:link|href|to|pageRef|redirect_to)$/;

/** Edits the addresses in a page's front matter, or else in a file of the site of that page. */
export function followAddresses(path: string, page: string, draft: Draft, follower: LinkFollower): void {
  const isOwn = path === page;
  for (const value of valuesIn(path, draft.before)) {
    const [written = ""] = value.text.split(/[?#]/);
    // In front matter, `url` is the page's own. A menu shows on many pages, so its addresses start from the top.
    const isAddress = HOLDS_ADDRESS.test(value.key) || (!isOwn && value.key === "url");
    if (!isAddress || !(isOwn ? /^(?!\w+:|\/\/)./ : /^\/(?!\/)/).test(written)) continue;
    const old = decodePercent(written);
    const reference: Reference = { ...value, path: old, form: "inline", isImage: false, notation: "enclosedUrl" };
    const target = follower.targetFrom(page, reference);
    if (target === undefined || !(draft.moves.has(target) || draft.moves.has(path))) continue;
    const fresh = follower.follow(reference, target, [page]);
    if (fresh === undefined) draft.giveUp(path, value, `no path leads to '${old}' after the move`);
    else if (fresh !== old) {
      draft.add(
        path,
        replaceValue(value, writePath(fresh, old, written, "enclosedUrl") + value.text.slice(written.length)),
      );
    }
  }
}

/** Edits the menus of the sites of the files and folders that move. */
export function followMenus(moved: readonly string[], draft: Draft, follower: LinkFollower, after: Workspace): void {
  const { moves, before } = draft;
  const menus = new Map<string, { page: string; ids: Map<string, string | undefined> }>();
  for (const path of moved) {
    const { files = [], id } = before.pageAt(path).rules.menusOf?.(path) ?? {};
    const newPath = moves.newPathOf(path);
    for (const file of files) {
      if (!menus.has(file)) menus.set(file, { page: path, ids: new Map() });
      const now = after.pageAt(newPath).rules.menusOf?.(newPath);
      if (id !== undefined)
        menus.get(file)!.ids.set(id, now?.files.includes(moves.newPathOf(file)) ? now.id : undefined);
    }
  }
  for (const [file, { page, ids }] of menus) {
    for (const value of valuesIn(file, before).filter(mayBePath)) {
      const [written = ""] = value.text.split("#");
      const slash = HOLDS_FOLDER.test(value.key) && !written.endsWith("/") ? "/" : "";
      const id = written + slash;
      const fresh = ids.get(id);
      if (!ids.has(id) || fresh === id) continue;
      if (fresh === undefined)
        draft.giveUp(file, value, `'${written}' is no longer among the pages that can be listed here`);
      else
        draft.add(
          file,
          replaceValue(value, fresh.slice(0, fresh.length - slash.length) + value.text.slice(written.length)),
        );
    }
    followAddresses(file, page, draft, follower);
  }
}
