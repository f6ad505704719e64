import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { nearestAbove } from "../config/nearest-above";
import { pathWithin } from "../files/paths";

const gitRootOf = nearestAbove((folder) => (existsSync(join(folder, ".git")) ? folder : undefined));

/** A file's name as GitHub looks it up: from the root of the checkout, wherever in it we are run. */
export function repositoryPath(name: string): string {
  if (name === "<stdin>") return name;
  const path = resolve(name);
  const { GITHUB_WORKSPACE } = process.env;
  const roots = [GITHUB_WORKSPACE && resolve(GITHUB_WORKSPACE), gitRootOf(process.cwd()), gitRootOf(dirname(path))];
  return roots.map((root) => root && pathWithin(root, path)).find(Boolean) ?? name;
}
