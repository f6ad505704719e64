// Renders a fixture with a program that shares no code with mdfix.
import { spawnSync } from "node:child_process";
import MarkdownIt from "markdown-it";
import container from "markdown-it-container";
import footnote from "markdown-it-footnote";
import { oracleFor } from "../fuzz/src/oracles";
import { hasRenderer } from "../fuzz/test/installed";
import { normalizeHtml } from "../fuzz/src/oracles/html";
import { mdxOracle } from "../fuzz/src/oracles/mdx";
import { pandocOracle } from "../fuzz/src/oracles/pandoc";

const PANDOC_FORMATS = {
  pandoc: "markdown",
  quarto: "markdown",
  rmarkdown: "markdown+tex_math_single_backslash",
  multimarkdown: "markdown_mmd",
};
const UNKNOWN_TO_PANDOC = /^(?:quarto|bookdown|rmarkdown|executable|inlineImages)/;

const commonmark = new MarkdownIt("commonmark");
const site = new MarkdownIt({ html: true }).use(footnote).use(container, "any", {
  validate: () => true,
  render: (tokens, index) => (tokens[index].nesting > 0 ? `<div title="${tokens[index].info.trim()}">` : "</div>"),
});

function pandocFormat(flavor, extensions) {
  const switches = Object.entries(extensions)
    .filter(([name]) => !UNKNOWN_TO_PANDOC.test(name))
    .map(
      ([name, isOn]) =>
        (isOn ? "+" : "-") +
        name.replace("inlineFootnotes", "inlineNotes").replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    );
  return PANDOC_FORMATS[flavor] + switches.join("");
}

const PYTHON_MARKDOWN = `
import sys, markdown
names = "extra meta admonition pymdownx.details pymdownx.superfences pymdownx.tabbed pymdownx.tasklist".split()
print(markdown.markdown(sys.stdin.read(), extensions=names))`;

/** Python-Markdown is no npm package. Where it is not installed, only a text's words are compared. */
function renderMkdocs(text) {
  const { status, stdout } = spawnSync("/usr/bin/python3", ["-X", "utf8", "-c", PYTHON_MARKDOWN], { input: text });
  return status === 0 ? normalizeHtml(stdout.toString()) : text.match(/\p{L}+/gu).join(" ");
}

async function readWith(oracle, text) {
  const result = await (await oracle).read(text);
  if (result === undefined) throw new Error(`The renderer refuses this text:\n${text}`);
  return result;
}

/** Where the generator is not installed, only a text's words are compared. */
async function renderSite(text, flavor) {
  if (!hasRenderer(flavor)) return text.match(/\p{L}+/gu).join(" ");
  const oracle = await oracleFor(flavor);
  return readWith(oracle, text).finally(() => oracle.close?.());
}

/** A string that is equal for texts that render alike. */
export async function render(text: string, { flavor = "gfm", extensions = {} }) {
  if (flavor in PANDOC_FORMATS) return readWith(pandocOracle(pandocFormat(flavor, extensions)), text);
  if (extensions.eastAsianLineBreaks) {
    const tree = await readWith(pandocOracle("commonmark+east_asian_line_breaks"), text);
    // Pandoc leaves the text in two pieces where it drops a break.
    return tree.replaceAll('"},{"t":"Str","c":"', "");
  }
  if (flavor === "mdx") return readWith(mdxOracle(), text);
  if (["myst", "hugo", "jekyll", "mdsvex"].includes(flavor)) return renderSite(text, flavor);
  if (flavor === "mkdocs") return renderMkdocs(text);
  return normalizeHtml((flavor === "commonmark" ? commonmark : site).render(text));
}
