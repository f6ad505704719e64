import type { Files } from "../files";
import { once } from "../once";
import { foldersUpFrom, joinPath } from "../paths";
import { keyOf } from "./routes";

const LISTS = ["_redirects", "static/_redirects", "public/_redirects", "layouts/index.redirects", "layouts/home.redir"];
const SETTINGS = ["netlify.toml", "vercel.json", "firebase.json"];

/** Whether Netlify, Cloudflare, Vercel or Firebase, or else the site's `own` list, sends a route elsewhere. */
export function redirectsAround(root: string, files: Files, own: readonly string[] = []): (route: string) => boolean {
  const sources = once(() => {
    const all = [...own];
    for (const folder of foldersUpFrom(root)) {
      const textOf = (names: string[]): string => names.map((it) => files.read(joinPath(folder, it))).join("\n");
      for (const [, source] of textOf(LISTS).matchAll(/^[ \t]*(\/\S*)/gm)) all.push(source!);
      for (const [, source] of textOf(SETTINGS).matchAll(/\b(?:from|source)"?\s*[=:]\s*["'](\/[^"'\n]*)/g))
        all.push(source!);
      if (files.list(folder)?.has(".git")) break;
    }
    const wildcard = /[*:([{]/;
    // A rule for `/*` serves the page of errors, or leads to another host.
    const prefixes = all.filter((it) => wildcard.test(it)).map((it) => it.slice(0, it.search(wildcard)));
    return { exact: new Set(all.map(keyOf)), prefixes: [...new Set(prefixes)].filter((it) => it.length > 1) };
  });
  return (route) => sources().exact.has(route) || sources().prefixes.some((prefix) => `${route}/`.startsWith(prefix));
}
