import { spawnSync } from "node:child_process";

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
const hasPython = (code) => succeeds("/usr/bin/python3", "-c", code);

const CHECKS = {
  gfm: () => hasPython("import ctypes.util; assert ctypes.util.find_library('cmark-gfm')"),
  mkdocs: () => hasPython("import markdown, pymdownx"),
  myst: () => succeeds("myst-docutils-html", "--version"),
  hugo: () => succeeds("hugo", "version"),
  jekyll: () => succeeds("ruby", "-rliquid", "-rkramdown-parser-gfm", "-e", ""),
};
const known = new Map();

/** Whether the flavor's renderer can run. Those from npm always can. */
export function hasRenderer(flavor) {
  if (!known.has(flavor)) known.set(flavor, CHECKS[flavor]?.() ?? true);
  return known.get(flavor);
}
