import { compilePatterns } from "../files/patterns";
import type { Settings } from "./schema";

/** One entry of `[[overrides]]`, ready to be laid over the rest. */
export interface PathOverride {
  origin: string;
  settings: Settings;
  appliesTo: (path: string) => boolean;
}

/** As in `exclude`, a pattern that matches a folder stands for all in it. */
function withFolderContents(pattern: string): string[] {
  const negation = pattern.startsWith("!") ? "!" : "";
  const folder = pattern.slice(negation.length).replace(/\/$/, "");
  const contents = `${negation}${folder.includes("/") ? "" : "**/"}${folder}/**/*`;
  return pattern.endsWith("/") ? [contents] : [pattern, contents];
}

/** Compiles the `[[overrides]]` of one file. Patterns start at `root`. */
export function compileOverrides(entries: Settings["overrides"] = [], origin: string, root: string): PathOverride[] {
  return entries.map(({ files, ...settings }) => {
    const matches = compilePatterns(files.flatMap(withFolderContents), root);
    return { origin: `${origin}, for ${files.join(", ")}`, settings, appliesTo: (path) => matches(path, false) };
  });
}
