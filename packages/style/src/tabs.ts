import { apply, type Content, type Options, type Transform } from "@mdfix/core";
import {
  CODE_INDENT,
  contentsOf,
  expandTabsIn,
  type Heading,
  type Line,
  type Paragraph,
  type Table,
} from "@mdfix/core/internal";

/** How to turn tabs into spaces. */
export interface TabOptions {
  /** The columns from one tab stop to the next. Default: 4. */
  tabWidth?: number;
}

function expandInCodeSpans(content: Content, tabWidth: number): void {
  const { text } = content;
  if (!text.includes("\t")) return;
  let edited = "";
  let offset = 0;
  for (const { kind, contentStart, contentEnd } of content.inlines) {
    if (kind !== "code") continue;
    const lines = text.slice(contentStart, contentEnd).split("\n");
    edited += text.slice(offset, contentStart) + lines.map((line) => expandTabsIn(line, tabWidth)).join("\n");
    offset = contentEnd;
  }
  content.edit(edited + text.slice(offset));
}

/** `expandTabs` as a value for `apply`. */
export function expandTabsTransform({ tabWidth = 4 }: TabOptions = {}): Transform {
  const hasTab = (line: Line): boolean => line.cleanText.includes("\t");
  const visitInlines = (block: Paragraph | Heading | Table): void => {
    for (const content of contentsOf(block)) expandInCodeSpans(content, tabWidth);
  };
  return {
    isRepair: true,
    visitors: () => ({
      paragraph: visitInlines,
      heading: visitInlines,
      table: visitInlines,
      fencedCode(block) {
        const { lines, indent } = block;
        if (lines.some(hasTab))
          block.replacement = lines
            .map((line) => expandTabsIn(line.textAfterIndent(indent), tabWidth))
            .join("\n")
            .trimStart();
      },
      indentedCode(block) {
        if (!block.lines.some(hasTab)) return;
        const code = block.lines.map((line) => expandTabsIn(line.textAfterIndent(CODE_INDENT), tabWidth));
        block.isDedented = true;
        block.replacement = code.map((line) => line && " ".repeat(CODE_INDENT) + line).join("\n");
      },
    }),
  };
}

/** Turns the tabs in code blocks and code spans into spaces. This changes the code, so it counts as a repair. */
export function expandTabs(text: string, options: TabOptions & Options = {}): string {
  return apply(text, [expandTabsTransform(options)], options);
}
