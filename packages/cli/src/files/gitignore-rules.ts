import ignore, { type Ignore } from "ignore";

/** The rules of one `.gitignore` file. */
export type GitignoreRules = Ignore;

/** Compiles the text of a `.gitignore` file, on top of earlier rules if there are any. */
export function compileGitignore(text: string, ignoresCase: boolean, earlier?: GitignoreRules): GitignoreRules {
  return ignore({ ignorecase: ignoresCase, allowRelativePaths: true })
    .add(earlier ?? [])
    .add(text);
}

/** Whether a path, or a folder above it, matches a pattern of git's from its start. */
export function matchesGitGlob(glob: string, path: string, ignoresCase: boolean): boolean {
  return compileGitignore(glob.replace(/^\/?/, "/"), ignoresCase).ignores(path.replace(/^\//, ""));
}
