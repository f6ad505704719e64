import type { ParagraphPartRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { textBelowMarker } from "../../parse/paragraph";
import { appendChild, createContainer, createMarker, extendToLastChild } from "../../tree/build";

/** `!!! note "Title"`, `???+ tip`, `=== "Tab"` */
export const ADMONITION_OPENING = /^(?:(?:!!!|\?\?\?\+?) ?[\w"\u00c0-\uffff-]|===[+!]{0,2} +")/;

/**
 * An admonition as far as GitHub reads it as a paragraph: the opening line and the indented lines right below.
 * After a blank line GitHub sees indented code, which stays as written.
 */
export const admonition: ParagraphPartRule = (lines, index, parser) => {
  const opening = lines[index]!;
  if (!ADMONITION_OPENING.test(opening.text)) return undefined;
  const contentIndent = opening.indent + CODE_INDENT;
  let end = index + 1;
  while (end < lines.length && lines[end]!.indent >= contentIndent) end++;
  const written = lines.slice(index, end);
  if (written.length === 1 || written.some((line) => line.depth < parser.depth) || opening.indent >= CODE_INDENT) {
    return createMarker(written, "admonition");
  }

  const [title, ...body] = written.map((line) => {
    const inner = line.copy().stripIndent(contentIndent);
    inner.depth++;
    return inner;
  });
  const text = textBelowMarker(body, parser);
  text.continuesParagraph = true;
  const block = createContainer("admonition", opening, "", opening.indent, contentIndent);
  appendChild(block, createMarker([title!], "admonition"));
  appendChild(block, text);
  extendToLastChild(block);
  return block;
};
