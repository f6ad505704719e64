import type { Flavor } from "@mdfix/core";
import { HtmlRenderer, Parser } from "commonmark";
import { normalizeBlocks, normalizeHtml } from "./html";
import { hugoOracle } from "./hugo";
import { lineProcessOracle } from "./line-process";
import { mdsvexOracle } from "./mdsvex";
import { mdxOracle } from "./mdx";
import { pandocOracle, withChunksRun } from "./pandoc";
import { mystOracle, pythonOracle } from "./python";

/** A renderer that shares no code with mdfix. */
export interface Oracle {
  /** A string that is equal for texts that render alike, or nothing for a text that the renderer refuses. */
  read(text: string): Promise<string | undefined>;
  /** How many texts to ask for at once. Default: 1. */
  readonly batchSize?: number;
  close?(): void;
}

function commonmarkOracle(): Oracle {
  return { read: (text) => Promise.resolve(normalizeHtml(new HtmlRenderer().render(new Parser().parse(text)))) };
}

const ORACLES: Partial<Record<Flavor, () => Oracle | Promise<Oracle>>> = {
  commonmark: commonmarkOracle,
  gfm: () => pythonOracle("cmark-gfm"),
  mkdocs: () => pythonOracle("python-markdown"),
  mdx: mdxOracle,
  mdsvex: mdsvexOracle,
  myst: mystOracle,
  hugo: hugoOracle,
  jekyll: () => lineProcessOracle("ruby", "render.rb", "kramdown", normalizeBlocks),
  pandoc: () => pandocOracle("markdown-smart"),
  quarto: () => pandocOracle("markdown-smart", withChunksRun),
  rmarkdown: () => pandocOracle("markdown-smart+tex_math_single_backslash", withChunksRun),
  multimarkdown: () => pandocOracle("markdown_mmd"),
};

export async function oracleFor(flavor: Flavor): Promise<Oracle> {
  const start = ORACLES[flavor];
  if (!start) throw new Error(`No renderer reads ${flavor}; use one of ${Object.keys(ORACLES).join(", ")}`);
  return start();
}
