import type { FormatOptions } from "@mdfix/cli";
import { mapCodeBlocks, type CodeBlock } from "@mdfix/fences";
import type { Doc, Options, ParserOptions } from "prettier";
import { printer } from "prettier/doc";

/** Prettier's way for one language to call on another. */
export type TextToDoc = (text: string, options: Options) => Promise<Doc>;

function parserFor({ language, info }: CodeBlock, { plugins }: ParserOptions): string | undefined {
  // The content of `{=html}` goes into the page as it is.
  if (info.trimStart().startsWith("{=")) return undefined;
  const wanted = language.toLowerCase();
  const languages = plugins.flatMap(
    (plugin) => (typeof plugin === "object" && "languages" in plugin && plugin.languages) || [],
  );
  const found =
    languages.findLast(({ name }) => name.toLowerCase() === wanted) ??
    languages.findLast(({ aliases }) => aliases?.includes(wanted)) ??
    languages.findLast(({ extensions }) => extensions?.includes(`.${wanted}`));
  return found?.parsers[0];
}

/** Has Prettier format each fenced block in a language that it knows. Code that it cannot parse stays as it is. */
export async function formatEmbeddedCode(
  text: string,
  options: FormatOptions,
  prettier: ParserOptions,
  textToDoc: TextToDoc,
): Promise<string> {
  const blocks: CodeBlock[] = [];
  mapCodeBlocks(text, (block) => void blocks.push(block), options);
  const lines = text.split("\n");
  const codeByLine = new Map<number, string>();
  for (const block of blocks) {
    const parser = parserFor(block, prettier);
    if (parser === undefined || block.code.trim() === "") continue;
    const prefixWidth = Math.max(0, lines[block.line - 1]!.search(/[`~]/));
    try {
      const doc = await textToDoc(block.code, { parser });
      const printing = { ...prettier, printWidth: prettier.printWidth - prefixWidth, endOfLine: "lf" };
      codeByLine.set(block.line, `${printer.printDocToString(doc, printing).formatted}\n`);
    } catch {
      // Examples are often fragments. Prettier passes over those in silence too.
    }
  }
  return codeByLine.size === 0 ? text : mapCodeBlocks(text, ({ line }) => codeByLine.get(line), options);
}
