import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Oracle } from ".";
import { normalizeBlocks, normalizeHtml } from "./html";
import { lineProcessOracle } from "./line-process";

/** Debian's packages install for the system's Python. */
export function pythonOracle(name: "cmark-gfm" | "python-markdown"): Oracle {
  return lineProcessOracle("/usr/bin/python3", "render.py", name, normalizeHtml);
}

/** MyST-Parser with docutils, in the Python beside the `myst-docutils-html` on the `PATH`. */
export function mystOracle(): Oracle {
  const folder = (process.env.PATH ?? "").split(delimiter).find((path) => existsSync(join(path, "myst-docutils-html")));
  const beside = join(folder ?? "", "python3");
  return lineProcessOracle(
    folder && existsSync(beside) ? beside : "python3",
    "render.py",
    "myst-parser",
    normalizeBlocks,
  );
}
