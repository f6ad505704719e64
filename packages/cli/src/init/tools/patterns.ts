import { existsSync } from "node:fs";
import { readSettingsText } from "../../config/settings-files";
import type { Reasoned } from "../house-style";

/** Applies `change` to a pattern behind its `!`, if it has one. */
function behindNegation(pattern: string, change: (glob: string) => string): string {
  return pattern.startsWith("!") ? `!${change(pattern.slice(1))}` : change(pattern);
}

/** A pattern that matches this path and no other. */
export const literalPattern = (path: string): string => `/${path.replace(/[\\*?[\]{}()|!+@]/g, "\\$&")}`;

/** Our pattern for a glob that always starts at its folder, even without a slash. */
export const fromAnchoredGlob = (pattern: string): string =>
  behindNegation(pattern, (glob) => (/^\.\/|^[^/]*\/?$/.test(glob) ? `/${glob.replace(/^\.\//, "")}` : glob));

/** Our pattern for one of git's, in which braces and parentheses are plain characters, and `a/**` leaves out `a`. */
export const fromGitPattern = (pattern: string): string =>
  pattern.replace(/\\.|[{}()|]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`)).replace(/\/\*\*$/, "/**/*");

/** The patterns of a file in the format of `.gitignore`, if it is there. */
export function readIgnoreFile(path: string): Reasoned<string>[] {
  if (!existsSync(path)) return [];
  const { name, text } = readSettingsText(path, "latin1");
  const lines = text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  return lines
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => ({ value: fromGitPattern(line), origin: name }));
}

const isAnchored = (glob: string): boolean => glob.replace(/\/$/, "").includes("/") && !glob.startsWith("**/");

/** The same pattern from a folder above. `subfolder` leads from there to where it started. */
export function liftPattern(pattern: string, subfolder: string): string {
  const start = literalPattern(subfolder).slice(1);
  return behindNegation(
    pattern,
    (glob) => `${start}/${isAnchored(glob) || glob.startsWith("**/") ? glob.replace(/^\.?\//, "") : `**/${glob}`}`,
  );
}

/** The same pattern from a subfolder, or nothing if it is not plainly about what lies there. */
export function lowerPattern(pattern: string, subfolder: string): string | undefined {
  const glob = pattern.replace(/^!/, "");
  if (!isAnchored(glob)) return pattern;
  const path = glob.replace(/^\.?\//, "");
  if (!`${path}/`.startsWith(`${subfolder}/`)) return undefined;
  const rest = path.slice(subfolder.length + 1);
  return behindNegation(pattern, () => (rest === "" ? "*" : `/${rest}`));
}
