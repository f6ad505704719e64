import { apply, type Options, type Transform } from "@mdfix/core";
import { applyEdits, contentsOf, type Heading, type Paragraph, type Table } from "@mdfix/core/internal";

function braceEngines(block: Paragraph | Heading | Table): void {
  for (const content of contentsOf(block)) {
    const { text } = content;
    if (!text.includes("`r")) continue;
    const edits = content.inlines
      .filter(({ kind, start }) => kind === "inlineChunk" && /^`r\s/.test(text.slice(start, start + 3)))
      .map(({ start }) => ({ start: start + 1, end: start + 2, text: "{r}" }));
    content.edit(applyEdits(text, edits));
  }
}

/** `braceInlineCode` as a value for `apply`. */
export function braceInlineCodeTransform(): Transform {
  return {
    isRepair: true,
    visitors: ({ document }) =>
      document.syntax.extensions.quartoInlineCode
        ? { paragraph: braceEngines, heading: braceEngines, table: braceEngines }
        : {},
  };
}

/** Writes knitr's `` `r x` `` as Quarto's `` `{r} x` ``, which shows Markdown in its result as text. For Quarto only. */
export function braceInlineCode(text: string, options: Options = {}): string {
  return apply(text, [braceInlineCodeTransform()], options);
}
