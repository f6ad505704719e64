import { UNKNOWN_TARGET } from "../links/resolution";
import { folderOf } from "../paths";
import type { Site } from "../site";

/** GitHub, Gitea and Forgejo take a file of this name, or each file in a folder of this name. */
const GITHUB = /^.*\/(?:issue|pull_request)_template(?:\.\w+$|(?=\/[^/]+$))/i;
const GITLAB = /^.*\/\.gitlab\/(?:issue|merge_request)_templates(?=\/)/;

/** The templates of issues and requests, if the path is one. Their text shows every line break. */
export function requestTemplates(path: string): Site | undefined {
  if (!/_template/i.test(path)) return undefined;
  const onGitLab = GITLAB.exec(path);
  const [foundBy] = onGitLab ?? GITHUB.exec(path) ?? [];
  if (foundBy === undefined) return undefined;
  return {
    generator: onGitLab ? "GitLab's templates" : "GitHub's templates",
    foundBy,
    root: folderOf(foundBy),
    flavor: "gfm",
    extensions: { hardLineBreaks: true },
    problems: [],
    // A browser follows these links from the address of an issue or a request.
    links: () => ({ resolve: () => UNKNOWN_TARGET }),
    builds: (other) => other.startsWith(foundBy),
  };
}
