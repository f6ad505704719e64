import type { Ranges } from "../text/sorted";
import type { Block, List, Paragraph, Table } from "./blocks";
import type { Content } from "./content";
import type { Switches } from "./extensions";
import type { Inline } from "./inline";

// The questions that every dialect answers. In the examples, `⏎` is a line break and `·` a space. An answer
// that is absent is CommonMark's, which is no unless it says otherwise. So a dialect states only what sets it apart.
// The questions that only core asks are marked as internal, and the build shortens their names.

/** How a dialect reads white space in text. */
interface WhiteSpace {
  /** Whether tabs become spaces first, so that `` `a<tab>b` `` holds other code at another column. */
  readonly expandsTabsByColumn?: boolean;
  /**
   * Where a line break can make other inlines than a space, whether one at `offset` would: `a *⏎b*` is emphasis, and
   * `a * b*` is none.
   * @internal
   */
  readonly breakOpensMark?: (inlines: readonly Inline[], text: string, offset: number) => boolean;
  /** Whether `a\ b` holds a no-break space. @internal */
  readonly escapesSpace?: boolean;
  /** Whether the gap at `offset` shows otherwise as a space than as a line break: `e.g. this` gets a no-break space. */
  readonly breakDiffersFromSpace?: (text: string, offset: number) => boolean;
  /** Tells which breaks of a text were meant, by their gaps: those around `$$a$$`, or in `Steps:⏎- a` where that is text. */
  readonly meantBreaksIn?: (content: Content) => ((start: number, end: number) => boolean) | undefined;
  /** Whether other line breaks would change the paragraph. Joined into one line, `a⏎b` is the term of `⏎: text`. */
  readonly dependsOnLines?: (paragraph: Paragraph) => boolean;
  /**
   * What the spaces at the end of a block do in `a··⏎# b`, if anything: make a hard break right above another block,
   * or come out in the page. Where they come out, so do those on a document's first line, and a quote's last `>`.
   */
  readonly spacesAtBlockEnd?: "break" | "shown";
  /**
   * Which indentation is code in `` - `a⏎····b` ``, if any: only that of a lazy line, what is left after the item's,
   * or the item's too.
   */
  readonly indentInCodeSpan?: "lazy" | "own" | "all";
  /** Whether `` `··a··` `` loses all its outer spaces, and not just one on each side. @internal */
  readonly trimsCodeSpans?: boolean;
}

/** How a dialect reads inlines. */
interface Inlines {
  /** Which emphasis is sure to pair up alike under another mark, if not all: up to `__a _b_ c__`, or only `_a_` alone. */
  readonly predictableEmphasis?: "nested" | "alone";
  /** Whether the first `_` in `a_b _c_` opens the emphasis. */
  readonly opensEmphasisInWord?: boolean;
  /** Whether a quote curls otherwise in `_"a"_` than in `*"a"*`. */
  readonly curlsQuotesByMark?: boolean;
  /** Whether the reader itself parses `$x$`. If not, math is text to some renderers and stays as written. */
  readonly parsesMath?: boolean;
  /**
   * Where the reader itself parses `{#id··.class}`, and so sets ` ```{r} ` apart from `~~~{r}`: the text with single
   * spaces in its first attributes.
   */
  readonly tidyAttributes?: (text: string) => string;
  /** The characters beyond CommonMark's that can start markup, as in `@key`. */
  readonly moreMarks?: string;
  /** Whether a backslash makes text of the character. Where `\[` opens math, it does not. */
  readonly canEscape: (character: string, extensions: Switches) => boolean;
  /** Whether `- [ ] see [x]` is ticked, because `[x]` stands somewhere on the line. @internal */
  readonly ticksBoxByWholeLine?: boolean;
}

/** What makes a line start a block. */
interface BlockStarts {
  /**
   * Where more than a line's start can open a block, as the line below does in `a··b⏎-- --⏎c··d`: whether these lines
   * would be one paragraph where this one stands.
   * @internal
   */
  readonly readsAsOneParagraph?: (lines: readonly string[], paragraph: Paragraph, indent: number) => boolean;
  /** Whether `# a⏎b⏎- c⏎··d` and the like may be read otherwise than in CommonMark, so that no block is plain. */
  readonly needsTree?: boolean;
  /**
   * Whether a paragraph's line opens a block as soon as some later line closes it, as `` ``` `` or `<Tag` can.
   * @internal
   */
  readonly opensLaterBlock?: (line: string) => boolean;
  /** The parts of a text in which a line may look like anything, as the second does in `$$a⏎- b$$`. @internal */
  readonly hiddenLinesIn?: (inlines: readonly Inline[]) => Ranges;
  /**
   * Whether the reader has no unknown syntax. If not, a line must read as prose to be joined, as `% a` does not.
   * @internal
   */
  readonly knowsAllSyntax?: boolean;
  /** Whether a line of a paragraph may start with the text at `offset`, such as `[label]: text`. */
  readonly mayStartLine: (text: string, offset: number) => boolean;
  /**
   * Whether the text is cut into chunks at blank lines, and read again at each level. Then any line of an item can
   * start a block, and a fence right above `---` is a heading.
   */
  readonly readsChunks?: boolean;
  /** Whether `---` underlines any line above it, and not only text: `> a⏎---`. */
  readonly underlinesAnyLine?: boolean;
  /** Whether `---⏎text` opens a table or YAML, if later dashes close it. */
  readonly opensTableWithDashes?: boolean;
  /** Whether `# C#` loses its last `#`, although no space stands before it. */
  readonly closesHeadingWithoutSpace?: boolean;
}

/** What indentation means. */
interface Indentation {
  /** Whether `····a` is text, and not code. @internal */
  readonly lacksIndentedCode?: boolean;
  /** Whether `··# a` is no heading. */
  readonly needsHeadingAtEdge?: boolean;
  /** Whether the indentation of `··text` may show, or decide what the block belongs to. */
  readonly mindsIndent?: boolean;
  /** Whether an item's other blocks need four spaces however wide its marker is: `- a⏎⏎····b`. */
  readonly indentsItemsByFour?: boolean;
  /** Whether `-⏎··text` reads otherwise than `- text`. */
  readonly mindsTextBelowMarker?: boolean;
  /**
   * Whether a note in a quote goes on below a blank line that is not indented: `> [^a]: b⏎>⏎>·····c`.
   * @internal
   */
  readonly notesSpanAnyBlank?: boolean;
  /** Where `<div>⏎⏎*a*⏎⏎</div>` has Markdown, if not as siblings of the tags: inside the element, or nowhere. */
  readonly markdownInHtml?: "inside" | "nowhere";
}

/** What blank lines mean. */
export interface BlankLines {
  /** Whether the blank lines between two blocks must stay byte for byte, as those in `text⏎⏎⏎: text` may. */
  readonly isFixedGap: (above: Block, below: Block) => boolean;
  /** Whether a blank line may be put between two blocks that touch, as in `# a⏎text`. */
  readonly mayPart: (above: Block, below: Block, extensions: Switches) => boolean;
  /** Whether the list is loose beyond doubt, so that `- a⏎- b⏎⏎- c` may get more blank lines. */
  readonly isPlainlyLoose: (list: List) => boolean;
  /** Whether the number of blank lines below the block counts: `> - a⏎>⏎>` can be a loose list. */
  readonly countsLinesBelow: (block: Block) => boolean;
}

/** How a dialect reads tables and metadata. */
interface Data {
  /** Whether ``| `a|b` |`` is one cell, so that the code needs no `\|`. */
  readonly keepsPipesInCode?: boolean;
  /** Where `|--|----|` can set the widths of columns: their proportions, or nothing if the content decides. */
  readonly columnProportionsOf?: (table: Table) => number[] | undefined;
  /** Whether the reader itself parses the YAML in `---⏎title: a⏎---`, so that it is known how it may be laid out. */
  readonly parsesMetadata?: boolean;
}

/** A dialect's answers. Code outside `dialects/` asks these, and never who is answering. */
export interface Behaviour extends WhiteSpace, Inlines, BlockStarts, Indentation, Data {
  /** Absent where they mean what they do in CommonMark. Ask `blankLinesOf`. */
  readonly blankLines?: BlankLines;
}
