// Turns our tree into HTML, so that it can be compared with the spec's. It decides nothing about syntax.
import { decodeHTMLStrict } from "entities";
import { codeOf, holdsInlines } from "../src/internal";

const escapeHtml = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

const unescape = (text) =>
  text.replace(/\\([!-/:-@[-`{-~])|&#?\w+;/g, (whole, escaped) => escaped ?? decodeHTMLStrict(whole));

const href = (url) => escapeHtml(encodeURI(url).replace(/%25([\da-f]{2})/gi, "%$1"));

const TAGS = { emphasis: "em", strong: "strong", strikethrough: "del" };

function renderInline(content, inline, inner, isCell) {
  const source = content.text.slice(inline.start, inline.end);
  const text = content.text.slice(inline.contentStart, inline.contentEnd);
  const { url, title } = inline.target?.destination ?? {};
  const titleAttribute = title?.length > 2 ? ` title="${escapeHtml(unescape(title.slice(1, -1)))}"` : "";
  switch (inline.kind) {
    case "code": {
      const code = codeOf(content, content.text, inline);
      return `<code>${escapeHtml(isCell ? code.replaceAll("\\|", "|") : code)}</code>`;
    }
    case "link":
      return `<a href="${href(unescape(url))}"${titleAttribute}>${inner}</a>`;
    case "image": {
      const alt = inner.replace(/<img [^>]*alt="([^"]*)"[^>]*>|<[^>]*>/g, "$1");
      return `<img src="${href(unescape(url))}" alt="${alt}"${titleAttribute} />`;
    }
    case "autolink":
      return `<a href="${href(text.includes(":") ? text : `mailto:${text}`)}">${escapeHtml(text)}</a>`;
    case "bareUrl":
      return `<a href="${href(text.startsWith("www.") ? `http://${text}` : text)}">${escapeHtml(text)}</a>`;
    case "escape":
    case "entity":
      return escapeHtml(unescape(source));
    case "hardBreak":
      return "<br />\n";
    case "html":
      return source;
    case "taskMarker":
      return `<input type="checkbox"${text === " " ? "" : " checked"} />`;
    case "footnoteReference":
      return `<sup>${escapeHtml(text)}</sup>`;
    default:
      return `<${TAGS[inline.kind]}>${inner}</${TAGS[inline.kind]}>`;
  }
}

function renderContent(content, isCell = false) {
  const inlines = content.inlines.filter(({ isOverlay }) => !isOverlay);
  let next = 0;
  const renderText = (from, to) => {
    const text = content.text.slice(from, to).replace(/[ \t]*\n[ \t]*/g, "\n");
    return escapeHtml(content.text[from - 1] === "\n" ? text.replace(/^[ \t]+/, "") : text);
  };
  const renderRange = (from, to) => {
    let html = "";
    while (inlines[next]?.start < to) {
      const inline = inlines[next++];
      const inner = holdsInlines(inline) ? renderRange(inline.contentStart, inline.contentEnd) : "";
      html += renderText(from, inline.start) + renderInline(content, inline, inner, isCell);
      from = inline.end;
    }
    return html + renderText(from, to);
  };
  return renderRange(0, content.text.length);
}

function renderCode(lines, indent, info = "") {
  const language = info && ` class="language-${escapeHtml(unescape(info).split(/\s/)[0])}"`;
  const code = lines.map((line) => `${line.textAfterIndent(indent)}\n`).join("");
  return `<pre><code${language}>${escapeHtml(code)}</code></pre>\n`;
}

function renderTable({ rows, alignments }) {
  const renderRow = ({ cells }, tag) =>
    alignments.map((alignment, column) => {
      const text = cells[column] ? renderContent(cells[column], true) : "";
      return `<${tag}${alignment ? ` align="${alignment}"` : ""}>${text}</${tag}>`;
    });
  const html = rows.map((row, index) => `<tr>${renderRow(row, index === 0 ? "th" : "td").join("")}</tr>\n`);
  return `<table>\n${html.join("")}</table>\n`;
}

function renderItem(item, isTight) {
  let html = "<li>";
  for (const child of item.children) {
    if (child.kind === "linkDefinition") continue;
    if (isTight && child.kind === "paragraph") html += renderContent(child.content);
    else html += (html.endsWith("\n") ? "" : "\n") + renderHtml(child);
  }
  return `${html}</li>\n`;
}

export function renderHtml(block) {
  const children = () => block.children.map(renderHtml).join("");
  switch (block.kind) {
    case "document":
      return children();
    case "blockquote":
      return `<blockquote>\n${children()}</blockquote>\n`;
    case "footnoteDefinition":
      return `<aside id="${block.label}">\n${children()}</aside>\n`;
    case "list": {
      const tag = block.isOrdered ? "ol" : "ul";
      const start = parseInt(block.children[0].marker, 10);
      const items = block.children.map((item) => renderItem(item, block.isTight)).join("");
      return `<${tag}${block.isOrdered && start !== 1 ? ` start="${start}"` : ""}>\n${items}</${tag}>\n`;
    }
    case "paragraph":
      return `<p>${renderContent(block.content)}</p>\n`;
    case "heading":
      return `<h${block.level}>${renderContent(block.content)}</h${block.level}>\n`;
    case "thematicBreak":
      return "<hr />\n";
    case "fencedCode":
      return renderCode(block.body, block.indent, block.info);
    case "indentedCode":
      return renderCode(block.lines, 4);
    case "html":
      return block.lines.map((line) => `${line.cleanText}\n`).join("");
    case "table":
      return renderTable(block);
    case "linkDefinition":
    case "frontMatter":
      return "";
    default:
      throw new Error(`No HTML for ${block.kind}`);
  }
}
