import { apply, type Content, type Options, type Transform } from "@mdfix/core";
import {
  contentsOf,
  type FencedCode,
  type Heading,
  type Marker,
  type Paragraph,
  type Table,
} from "@mdfix/core/internal";

type Tidy = (text: string) => string;

function tidyInlines(content: Content, tidyAttributes: Tidy): void {
  const { text } = content;
  if (!text.includes("{")) return;
  let edited = "";
  let offset = 0;
  for (const { kind, start, end, isOverlay, isShadowed } of content.inlines) {
    if (kind !== "attributes" || isOverlay || isShadowed) continue;
    const before = text.slice(offset, start);
    const endsHeading = content.role === "heading" && end === text.length && /[^\\ \t][ \t]+$/.test(before);
    edited += (endsHeading ? `${before.trimEnd()} ` : before) + tidyAttributes(text.slice(start, end));
    offset = end;
  }
  content.edit(edited + text.slice(offset));
}

function tidyDivFence(marker: Marker, tidyAttributes: Tidy): void {
  const [line, second] = marker.lines;
  if (marker.role === "div" && !second)
    marker.replacement = tidyAttributes(line!.text).replace(/^(:+)\s*(?=[^\s:])/, "$1 ");
}

/** A chunk header such as `{r label}` is knitr's, and stays as written. */
function tidyInfo(block: FencedCode, tidyAttributes: Tidy): void {
  const { info, lines, indent, replacement } = block;
  const tidy = /^\{+\s*[A-Za-z]/.test(info) ? info : tidyAttributes(info);
  if (tidy === info) return;
  block.replacement = (replacement ?? lines.map((line) => line.textAfterIndent(indent)).join("\n")).replace(
    info,
    () => tidy,
  );
}

/** `normalizeAttributes` as a value for `apply`. Put it after the fences, and before transforms that lay text out. */
export function normalizeAttributesTransform(): Transform {
  return {
    visitors({ document }) {
      const { tidyAttributes } = document.syntax;
      if (!tidyAttributes) return {};
      const visit = (block: Paragraph | Heading | Table): void => {
        for (const content of contentsOf(block)) tidyInlines(content, tidyAttributes);
      };
      return {
        paragraph: visit,
        heading: visit,
        table: visit,
        marker: (marker) => tidyDivFence(marker, tidyAttributes),
        fencedCode: (block) => tidyInfo(block, tidyAttributes),
      };
    },
  };
}

/** Writes Pandoc's attributes with single spaces, as `{#id .class key=value}`. */
export function normalizeAttributes(text: string, options: Options = {}): string {
  return apply(text, [normalizeAttributesTransform()], options);
}
