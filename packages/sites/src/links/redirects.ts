import type { Files } from "../files";
import { once } from "../once";
import { foldersUpFrom, joinPath } from "../paths";
import { keyOf } from "./routes";

const LISTS = ["_redirects", "static/_redirects", "public/_redirects", "layouts/index.redirects", "layouts/home.redir"];
const SETTINGS = ["netlify.toml", "vercel.json", "firebase.json"];

const WILDCARD = /[*:([{]/;
/** `*`, `:rest*`, `(.*)` and `[...rest]` stand for all the names that are left, and other wildcards for one. */
const REST = /[*(+]|\.\.\./;

function matches(pattern: readonly string[], names: readonly string[]): boolean {
  for (const [index, part] of pattern.entries()) {
    const name = names[index] ?? "";
    const wildcard = part.search(WILDCARD);
    if (wildcard < 0 ? name !== part : !name.startsWith(part.slice(0, wildcard))) return false;
    if (wildcard >= 0 && REST.test(part)) return true;
  }
  return pattern.length === names.length;
}

const namesIn = (route: string): string[] => route.split("/").filter(Boolean);

/** Whether the source of a redirect, which may have wildcards, covers a route. */
export function matchesRoute(source: string, route: string): boolean {
  return matches(namesIn(source), namesIn(route));
}

/** Whether Netlify, Cloudflare, Vercel or Firebase, or else the site's `own` list, sends a route elsewhere. */
export function redirectsAround(root: string, files: Files, own: readonly string[] = []): (route: string) => boolean {
  const sources = once(() => {
    const all = [...own];
    for (const folder of foldersUpFrom(root)) {
      const textOf = (names: string[]): string => names.map((it) => files.read(joinPath(folder, it))).join("\n");
      for (const [, source] of textOf(LISTS).matchAll(/^[ \t]*(\/\S*)(?!\S|.*\s404\b)/gm)) all.push(source!);
      for (const [, source] of textOf(SETTINGS).matchAll(/\b(?:from|source)"?\s*[=:]\s*["'](\/[^"'\n]*)/g))
        all.push(source!);
      if (files.list(folder)?.has(".git")) break;
    }
    // A rule for `/*` or `/:version/*` serves the page of errors, or leads to another host.
    const patterns = [...new Set(all)].filter((it) => WILDCARD.test(it) && !/^\/(?:[*(]|:\w+(?:[*(+]|\/\*))/.test(it));
    return { exact: new Set(all.map(keyOf)), patterns: patterns.map(namesIn) };
  });
  return (route) => {
    const names = namesIn(route);
    return sources().exact.has(route) || sources().patterns.some((pattern) => matches(pattern, names));
  };
}
