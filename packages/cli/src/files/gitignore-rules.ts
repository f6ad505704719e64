import ignore, { type Ignore } from "ignore";

/** The rules of one `.gitignore` file. */
export type GitignoreRules = Ignore;

/** Compiles the text of a `.gitignore` file, on top of earlier rules if there are any. */
export function compileGitignore(text: string, earlier?: GitignoreRules): GitignoreRules {
  return ignore({ ignorecase: false, allowRelativePaths: true })
    .add(earlier ?? [])
    .add(text);
}
