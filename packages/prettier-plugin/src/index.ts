import { format, type FormatOptions } from "@mdfix/cli";
import type { Flavor } from "@mdfix/core";
import type { Doc, Parser, Plugin, Printer, SupportLanguage } from "prettier";
import { builders } from "prettier/doc";
import * as markdown from "prettier/plugins/markdown";
import { formatEmbeddedCode } from "./embedded-code";
import { optionsFor } from "./options";

/** The one node of the tree: mdfix has laid the text out by the time that Prettier prints it. */
interface Page {
  type: "page";
  text: string;
  sourceLength: number;
  /** Absent for a file that the settings exclude. */
  options: FormatOptions | undefined;
}

function parserOf(flavor: Flavor | undefined): Parser<Page> {
  return {
    // For its tests of `@format` and `@noformat` comments.
    ...(markdown.parsers.markdown as Parser<Page>),
    astFormat: "mdfix",
    locStart: () => 0,
    locEnd: ({ sourceLength }) => sourceLength,
    parse(source, prettier) {
      const options = optionsFor(prettier, flavor);
      return { type: "page", text: options ? format(source, options) : source, sourceLength: source.length, options };
    },
  };
}

/** A `hardline` would take the spaces of a hard break off the line before it. */
function toDoc(text: string): Doc {
  const { hardline, literalline, markAsRoot } = builders;
  const lines = text.split("\n");
  const last = lines.pop()!;
  const parts: Doc[] = lines.flatMap((line) => [line, /[ \t]$/.test(line) ? literalline : hardline]);
  // Prettier takes the last line break off embedded text, but does not look for it inside a root.
  const end = last === "" ? (parts.pop() ?? "") : last;
  return [markAsRoot(parts), end];
}

const printer: Printer<Page> = {
  print: ({ node }) => toDoc(node.text),
  embed({ node: { text, options } }: { node: Page }, prettier) {
    if (!options) return null;
    return async (textToDoc) => toDoc(await formatEmbeddedCode(text, options, prettier as never, textToDoc));
  },
  getVisitorKeys: () => [],
  insertPragma: (markdown as Plugin).printers?.mdast?.insertPragma,
};

/** The kinds of file that Prettier does not know by itself. */
export const languages: SupportLanguage[] = [
  { name: "Quarto", parsers: ["quarto"], extensions: [".qmd"], vscodeLanguageIds: ["quarto"] },
  { name: "RMarkdown", parsers: ["rmarkdown"], extensions: [".Rmd", ".rmd"], vscodeLanguageIds: ["rmd"] },
];

/** `markdown`, `remark` and `mdx` take the place of Prettier's own. */
export const parsers: Record<string, Parser> = {
  markdown: parserOf(undefined),
  remark: parserOf(undefined),
  mdx: parserOf("mdx"),
  quarto: parserOf("quarto"),
  rmarkdown: parserOf("rmarkdown"),
};

/** The printer of all those parsers. */
export const printers: Record<string, Printer> = { mdfix: printer };

const plugin: Plugin = { languages, parsers, printers };
export default plugin;
