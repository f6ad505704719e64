import { apply, type Content, type Inline, type Options, type Transform } from "@mdfix/core";
import { assertOneOf, contentsOf, type Heading, mayBeLineOf, type Paragraph, type Table } from "@mdfix/core/internal";

/** How to write math. */
export interface MathOptions {
  /** `dollars` writes `$x$`, and `backslash` writes `\(x\)` where the flavor reads that. Default: `preserve`. */
  delimiters?: "preserve" | "dollars" | "backslash";
  /** The spaces before each line of display math. Default: 0. */
  indent?: number;
}

function marksOf({ text, document }: Content, math: Inline, style: MathOptions["delimiters"]): [string, string] {
  const { texMathDollars, texMathSingleBackslash, texMathDoubleBackslash } = document.syntax.extensions;
  const isDisplay = math.kind === "displayMath";
  const tex = text.slice(math.contentStart, math.contentEnd);
  const backslash = texMathSingleBackslash ? "\\" : texMathDoubleBackslash ? "\\\\" : undefined;
  if (style === "backslash" && backslash && !tex.includes(backslash + (isDisplay ? "]" : ")"))) {
    return isDisplay ? [`${backslash}[`, `${backslash}]`] : [`${backslash}(`, `${backslash})`];
  }
  // A digit after the closing `$` makes both marks text.
  const isSafe =
    !/\$|\\\s*$/.test(tex) && tex.trim() !== "" && !/[\d$]/.test(text.charAt(math.end)) && text[math.start - 1] !== "$";
  if (style === "dollars" && texMathDollars && isSafe) return isDisplay ? ["$$", "$$"] : ["$", "$"];
  return [text.slice(math.start, math.contentStart), text.slice(math.contentEnd, math.end)];
}

/** The lines of display math, indented alike but for what they had among themselves. */
function displayLines(tex: string, indent: number): string[] {
  const [first, ...rest] = tex.split("\n").map((line) => (/\\ +$/.test(line) ? line : line.trimEnd()));
  const others = rest.filter((line) => line !== "");
  const shared = others.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  const lines = [first!.trimStart(), ...others.map((line) => line.slice(shared))].filter((line) => line !== "");
  return lines.map((line) => " ".repeat(indent) + line);
}

/** Even inside math, such a line would end a list item, a div or a definition. */
const ENDS_CONTAINER = /^ *(?::|~|```|<\/|\[\^)/;

/** Not the spaces of a hard break, or those that a backslash or a TeX command takes. */
const SPACES_BEFORE = /(?<=[^\s\\])(?<!\\[A-Za-z]+)[ \t]+$/;
/** A label stays with the math. A word follows, which can start no block. */
const SPACES_AFTER = /^( \{#[^}\n]*\}|)[ \t]+(?=(?![A-Za-z][.)]|[ivxlcdmIVXLCDM]+[.)])\p{L}|\$\$)/u;
const MAX_LABEL_LENGTH = 200;

/** Whether the text before some math, such as `--` or `B.`, is still text when its last line ends there. */
function mayEndLine(paragraph: Paragraph, before: string, isAtStart: boolean): boolean {
  const lineStart = before.lastIndexOf("\n") + 1;
  if (lineStart === 0 && !isAtStart) return true;
  return mayBeLineOf(paragraph, lineStart > 0 ? ["text"] : [], before.slice(lineStart).trim());
}

/** `host` is the paragraph in which display math gets lines of its own, if any. */
function restyle(content: Content, host: Paragraph | undefined, { delimiters, indent = 0 }: MathOptions): void {
  const { text } = content;
  if (!/[$\\]/.test(text)) return;
  let edited = "";
  let offset = 0;
  let solidEnd = 0;
  for (const inline of content.inlines) {
    if (inline.target?.destination) solidEnd = Math.max(solidEnd, inline.end);
    if ((inline.kind !== "math" && inline.kind !== "displayMath") || inline.isShadowed) continue;
    const [opening, closing] = marksOf(content, inline, delimiters);
    let tex = text.slice(inline.contentStart, inline.contentEnd);
    let before = text.slice(offset, inline.start);
    let after: RegExpExecArray | undefined;
    if (opening === "$") tex = tex.trim();
    const lines = host && inline.kind === "displayMath" && inline.start >= solidEnd ? displayLines(tex, indent) : [];
    if (host && lines.length > 0 && !lines.some((line) => ENDS_CONTAINER.test(line)) && !/^ *[-=]+$/.test(lines[0]!)) {
      tex = `\n${lines.join("\n")}\n`;
      // Only where a space stands already: Pandoc would show a new one.
      const followsBox = inline.start <= "[ ] ".length && content.role === "task";
      const spaces = followsBox ? -1 : before.search(SPACES_BEFORE);
      if (spaces >= 0 && mayEndLine(host, before, offset === 0)) before = `${before.slice(0, spaces)}\n`;
      after = SPACES_AFTER.exec(text.slice(inline.end, inline.end + MAX_LABEL_LENGTH)) ?? undefined;
    }
    edited += before + opening + tex + closing + (after ? `${after[1]}\n` : "");
    offset = inline.end + (after?.[0].length ?? 0);
  }
  content.edit(edited + text.slice(offset));
}

/** `normalizeMath` as a value for `apply`. Put it before transforms that lay text out. */
export function normalizeMathTransform(options: MathOptions = {}): Transform {
  assertOneOf("math delimiters", options.delimiters ?? "preserve", ["preserve", "dollars", "backslash"]);
  const visit = (block: Paragraph | Heading | Table): void => {
    const setsApart =
      block.kind === "paragraph" && !block.captionOf && !block.content.document.syntax.extensions.hardLineBreaks;
    for (const content of contentsOf(block)) restyle(content, setsApart ? block : undefined, options);
  };
  return {
    visitors: ({ document }) => (document.syntax.parsesMath ? { paragraph: visit, heading: visit, table: visit } : {}),
  };
}

/** Puts display math on lines of its own, and writes one kind of delimiter. For the Pandoc flavors only. */
export function normalizeMath(text: string, options: MathOptions & Options = {}): string {
  return apply(text, [normalizeMathTransform(options)], options);
}
