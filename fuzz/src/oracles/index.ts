import type { Flavor } from "@mdfix/core";
import { HtmlRenderer, Parser } from "commonmark";
import { normalizeHtml } from "./html";
import { mdxOracle } from "./mdx";
import { pandocOracle } from "./pandoc";
import { pythonOracle } from "./python";

/** A renderer that shares no code with mdfix. */
export interface Oracle {
  /** A string that is equal for texts that render alike, or nothing for a text that the renderer refuses. */
  read(text: string): Promise<string | undefined>;
  close?(): void;
}

function commonmarkOracle(): Oracle {
  return { read: (text) => Promise.resolve(normalizeHtml(new HtmlRenderer().render(new Parser().parse(text)))) };
}

export async function oracleFor(flavor: Flavor): Promise<Oracle> {
  switch (flavor) {
    case "commonmark":
      return commonmarkOracle();
    case "gfm":
      return pythonOracle("cmark-gfm");
    case "mkdocs":
      return pythonOracle("python-markdown");
    case "mdx":
      return mdxOracle();
    case "pandoc":
    case "quarto":
      return pandocOracle("markdown-smart");
    case "rmarkdown":
      return pandocOracle("markdown-smart+tex_math_single_backslash");
    case "multimarkdown":
      return pandocOracle("markdown_mmd");
  }
}
