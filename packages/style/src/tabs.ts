import { apply, type Content, type Options, type Transform } from "@mdfix/core";
import {
  applyEdits,
  CODE_INDENT,
  contentsOf,
  expandTabsIn,
  type Heading,
  type Line,
  type Paragraph,
  type Table,
} from "@mdfix/core/internal";
import { columnAfter } from "./prose-tabs";

/** How to turn tabs into spaces. */
export interface TabOptions {
  /** The columns from one tab stop to the next. Default: 4. */
  tabWidth?: number;
}

/** Where the reader expands tabs itself, it counts characters from the start of the source line. */
function expandFrom(column: number, text: string, tabWidth: number): string {
  return text.replace(/([^\t]*)\t/gy, (_, before: string) => {
    const start = columnAfter(before, column);
    column = columnAfter("\t", start, tabWidth);
    return before + " ".repeat(column - start);
  });
}

function expandInCodeSpans(content: Content, tabWidth: number): void {
  const { text, document } = content;
  if (!text.includes("\t")) return;
  const { source, lineStarts, syntax } = document;
  let [measured, column] = [0, 0];
  function expand(code: string, offset: number): string {
    if (!syntax.expandsTabsByColumn) return expandTabsIn(code, tabWidth);
    const lineStart = lineStarts[content.lineAt(offset).index]!;
    if (measured <= lineStart) [measured, column] = [lineStart, 0];
    column = columnAfter(source.slice(measured, (measured = content.sourceOffset(offset))), column, tabWidth);
    return expandFrom(column, code, tabWidth);
  }
  const edits = content.inlines
    .filter(({ kind }) => kind === "code")
    .map(({ contentStart: start, contentEnd: end }) => {
      const code = text.slice(start, end).replace(/.+/g, (line, at: number) => expand(line, start + at));
      return { start, end, text: code };
    });
  content.edit(applyEdits(text, edits));
}

/** `expandTabs` as a value for `apply`. */
export function expandTabsTransform({ tabWidth = 4 }: TabOptions = {}): Transform {
  const hasTab = (line: Line): boolean => line.cleanText.includes("\t");
  const visitInlines = (block: Paragraph | Heading | Table): void => {
    for (const content of contentsOf(block)) expandInCodeSpans(content, tabWidth);
  };
  return {
    isRepair: true,
    visitors({ document: { syntax } }) {
      function codeOf(line: Line, indent: number): string {
        const code = line.copy().stripIndent(indent);
        if (!syntax.expandsTabsByColumn) return expandTabsIn(code.cleanText, tabWidth);
        // With another width the code is to change, and its own margin is the place to count from.
        return expandFrom(tabWidth === CODE_INDENT ? code.column : 0, code.cleanText, tabWidth);
      }
      return {
        paragraph: visitInlines,
        heading: visitInlines,
        table: visitInlines,
        fencedCode(block) {
          const { lines, indent } = block;
          if (lines.some(hasTab))
            block.replacement = lines
              .map((line) => codeOf(line, indent))
              .join("\n")
              .trimStart();
        },
        indentedCode(block) {
          if (!block.lines.some(hasTab)) return;
          const code = block.lines.map((line) => codeOf(line, CODE_INDENT));
          block.isDedented = true;
          block.replacement = code.map((line) => line && " ".repeat(CODE_INDENT) + line).join("\n");
        },
      };
    },
  };
}

/** Turns the tabs in code blocks and code spans into spaces. This changes the code, so it counts as a repair. */
export function expandTabs(text: string, options: TabOptions & Options = {}): string {
  return apply(text, [expandTabsTransform(options)], options);
}
