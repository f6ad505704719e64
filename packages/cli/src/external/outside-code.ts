// A linter sees some of a document's code. The rest of the program is in inline code, other blocks and included files.
import { type Document, parse, type ParseOptions } from "@mdfix/core";
import { chunkOptionCount, type FencedCode, languageOf } from "@mdfix/core/internal";
import { indexDocument } from "@mdfix/lint/internal";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readSourceFile } from "../files/read";
import { canonicalLanguage } from "./languages";
import { foldersUpFrom } from "./programs";

const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;
/** `{python} x` in Quarto, and `r x` in knitr. */
const INLINE_CODE = /^`+\s*(?:\{\w+\}|r)\s/;
/** How R reaches the names of Python. */
const FROM_PYTHON = /\bpy\$\w+/g;

/** How often each name stands in some code. */
export function countNames(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) for (const [name] of text.matchAll(NAME)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** The name that starts at an offset, or after the mark there, as in `$name`. */
export function nameAt(text: string, offset: number): string {
  return /^\W{0,2}?([\p{L}_][\p{L}\p{N}_]*)/u.exec(text.slice(offset, offset + 200))?.[1] ?? "";
}

/** The lines of a block's code, without its chunk options. */
export function codeLinesOf(block: FencedCode): string[] {
  return block.body.slice(chunkOptionCount(block)).map((line) => line.copy().stripIndent(block.indent).cleanText);
}

/** A path that starts with a slash starts at the Quarto project. */
function includedPath(written: string, from: string): string {
  const folder = dirname(from);
  if (!written.startsWith("/")) return resolve(folder, written);
  const isProject = (above: string): boolean =>
    ["_quarto.yml", "_quarto.yaml"].some((name) => existsSync(join(above, name)));
  return join(foldersUpFrom(folder).find(isProject) ?? folder, written);
}

/** All code of one language that runs with a document: in its blocks, its inline code and the files that it includes. */
export function wholeProgram(document: Document, path: string, language: string, options: ParseOptions): string[] {
  const texts: string[] = [];
  const queue = new Map<string, Document | undefined>([[path, document]]);
  for (const [file, known] of queue) {
    let index;
    try {
      index = indexDocument(known ?? parse(readSourceFile(file).bytes.toString(), options));
    } catch {
      // A lint rule reports an include that is missing.
      continue;
    }
    for (const block of index.blocks) {
      if (block.kind !== "fencedCode") continue;
      const code = codeLinesOf(block).join("\n");
      texts.push(canonicalLanguage(languageOf(block)) === language ? code : (code.match(FROM_PYTHON)?.join() ?? ""));
    }
    for (const { content } of index.texts) {
      for (const { kind, start, end } of content.inlines) {
        const code = kind === "code" || kind === "inlineChunk" ? content.text.slice(start, end) : "";
        if (INLINE_CODE.test(code)) texts.push(code);
      }
    }
    const includes = index.links.map((link) => (link.form === "include" ? link.path : undefined));
    for (const written of [...includes, ...index.chunks.map(({ options }) => options.get("child")?.value)]) {
      const included = written && includedPath(written, file);
      if (included && !queue.has(included)) queue.set(included, undefined);
    }
  }
  return texts;
}
