// Written against the types of commit ff9de67. Never edit it: it stands for the programs of that release's users.
import { format, type FormatOptions, lint } from "@mdfix/cli";
import {
  apply,
  type Block,
  type Content,
  displayWidth,
  type Document,
  type Extension,
  type Flavor,
  type Inline,
  type Options,
  parse,
  type ParseOptions,
  print,
  type Transform,
  type Warning,
} from "@mdfix/core";
import { compressFences } from "@mdfix/fences";
import { formatFrontMatter } from "@mdfix/front-matter";
import { convertHtmlTables } from "@mdfix/html-tables";
import { applyFixes, type Host, Workspace } from "@mdfix/lint";
import { normalizeEmphasis, normalizeListsTransform } from "@mdfix/style";
import { formatTables } from "@mdfix/tables";
import { wrap, type WrapMode, wrapTransform } from "@mdfix/wrap";

const extension: Extension = "hardLineBreaks";
const reading: ParseOptions = { flavor: "quarto", extensions: { [extension]: false }, pandocCompat: "3.7" };
const document: Document = parse("# A *b*\n", reading);
const flavor: Flavor = document.syntax.flavor;
const reader: "commonmark" | "python-markdown" | "pandoc" = document.syntax.reader;
const release: "3.7" | "3.9" = document.syntax.pandocCompat;
const heading: Block | undefined = parse(document.source, document.syntax).children[0];
const content: Content | undefined = heading?.kind === "heading" ? heading.content : undefined;
const inlines: readonly Inline[] = content?.inlines ?? [];

const warnings: Warning[] = [];
const options: Options = { range: { startLine: 1, endLine: 1 }, onWarning: (warning) => warnings.push(warning) };
const shout: Transform = { visitors: () => ({ paragraph: ({ content }) => content.edit(content.text.toUpperCase()) }) };
const mode: WrapMode = "sentence";
const settings: FormatOptions = { lineWidth: 4, format: { bullet: "+", repairs: ["ellipsis"] } };
const host: Host = { readFile: () => undefined, readFolder: () => [] };
new Workspace(host).forget();

console.log(
  JSON.stringify(
    [
      [flavor, reader, release, document.syntax.extensions.emoji, document.syntax.blockRules.length, print(document)],
      inlines.map(({ kind, start, end }) => [kind, start, end]),
      parse("% a\n@b\n").children.map(({ kind }) => kind),
      [apply("a\n", [shout], options), warnings.map(({ code, line, column }) => [code, line, column])],
      apply("* aa bb\n", [normalizeListsTransform({ bullet: "+" }), wrapTransform({ width: 4 })]),
      wrap("One two. Three.\n", { mode, abbreviations: ["approx."] }),
      displayWidth("漢a"),
      compressFences("~~~~\na\n~~~~\n"),
      formatFrontMatter("---\na:   1\n---\n"),
      convertHtmlTables("<table><tr><th>a<tr><td>b</table>\n"),
      normalizeEmphasis("*a*\n", { marker: "_" }),
      formatTables("a|b\n-|-\n", { style: "compact" }),
      format("* aa bb...\n", settings),
      lint("[a](#b)\n").map(({ code, line }) => [code, line]),
      applyFixes("# a\n\n### b\n", lint("# a\n\n### b\n")),
    ],
    null,
    1,
  ),
);
