const COMMUNITY_FILE =
  /(?:^|\/)(?:readme|licen[cs]e|copying|code[-_]of[-_]conduct|contributing|security|support|agents|claude)(?:[.-][^/]*)?$/i;

/** Whether a relative path lies in a hidden folder or among installed packages, where no generator looks for pages. */
export function isHidden(path: string): boolean {
  return /(?:^|\/)(?:\.|node_modules\/)/.test(path);
}

/** Whether a relative path names a README or the like, which is written for the repository's host. */
export function isCommunityFile(path: string): boolean {
  return COMMUNITY_FILE.test(path);
}

/** The guess at a site's pages where its settings do not tell: all but hidden files and the READMEs at its top. */
export function mayBePage(path: string | undefined): boolean {
  return path !== undefined && !isHidden(path) && (path.includes("/") || !isCommunityFile(path));
}
