import type { Block, List, Table } from "./blocks";
import type { Switches } from "./extensions";

// The questions that every dialect answers. In the examples, `⏎` is a line break and `·` a space.

/** How a dialect reads white space in text. */
interface WhiteSpace {
  /** Whether tabs become spaces first, so that `` `a<tab>b` `` holds other code at another column. */
  readonly expandsTabsByColumn: boolean;
  /** Whether a line break makes the same inlines as a space. If not, `a *⏎b*` is emphasis and `a * b*` is none. */
  readonly readsBreakAsSpace: boolean;
  /** Whether `a\ b` holds a no-break space. */
  readonly escapesSpace: boolean;
  /** Whether the gap at `offset` shows otherwise as a space than as a line break: `e.g. this` gets a no-break space. */
  readonly breakDiffersFromSpace: (text: string, offset: number) => boolean;
  /**
   * What the spaces at the end of a block do in `a··⏎# b`: nothing, make a hard break right above another block, or
   * come out in the page. Where they come out, so do those on a document's first line, and a quote's last `>`.
   */
  readonly spacesAtBlockEnd: "dropped" | "break" | "shown";
  /**
   * Which indentation is code in `` - `a⏎····b` ``: none, only that of a lazy line, what is left after the item's,
   * or the item's too.
   */
  readonly indentInCodeSpan: "none" | "lazy" | "own" | "all";
  /** Whether `` `··a··` `` loses all its outer spaces, and not just one on each side. */
  readonly trimsCodeSpans: boolean;
}

/** How a dialect reads inlines. */
interface Inlines {
  /** Which emphasis is sure to pair up alike under another mark: all, up to `__a _b_ c__`, or only `_a_` alone. */
  readonly predictableEmphasis: "all" | "nested" | "alone";
  /** Whether a quote curls otherwise in `_"a"_` than in `*"a"*`. */
  readonly curlsQuotesByMark: boolean;
  /** Whether the reader itself parses `$x$`. If not, math is text to some renderers and stays as written. */
  readonly parsesMath: boolean;
  /** Whether the reader itself parses `{#id .class}`, and so sets ` ```{r} ` apart from `~~~{r}`. */
  readonly parsesAttributes: boolean;
  /** The characters beyond CommonMark's that can start markup, as in `@key`. */
  readonly moreMarks: string;
  /** Whether a backslash makes text of the character. Where `\[` opens math, it does not. */
  readonly canEscape: (character: string, extensions: Switches) => boolean;
  /** Whether `- [ ] see [x]` is ticked, because `[x]` stands somewhere on the line. */
  readonly ticksBoxByWholeLine: boolean;
}

/** What makes a line start a block. */
interface BlockStarts {
  /** Whether only a line's start can open a block. If not, the line below can, as in `a··b⏎-- --⏎c··d`. */
  readonly decidesByLineStart: boolean;
  /** Whether `# a⏎b⏎- c⏎··d` and the like are read just as CommonMark reads them, and so can do without a tree. */
  readonly hasPlainBlocks: boolean;
  /** Whether a paragraph's line opens a block as soon as some later line closes it, as `` ``` `` or `<Tag` can. */
  readonly opensLaterBlock: (line: string) => boolean;
  /** Whether a line must read as prose to be joined, as `@ann` and `% a` do not. If not, the reader has no unknown syntax. */
  readonly provesProse: boolean;
  /** Whether a line of a paragraph may start with the text at `offset`, such as `[label]: text`. */
  readonly mayStartLine: (text: string, offset: number) => boolean;
  /** Whether `text⏎- item` holds a list. */
  readonly listsInterruptText: boolean;
  /**
   * Whether the text is cut into chunks at blank lines, and read again at each level. Then any line of an item can
   * start a block, and a fence right above `---` is a heading.
   */
  readonly readsChunks: boolean;
  /** Whether `---` underlines any line above it, and not only text: `> a⏎---`. */
  readonly underlinesAnyLine: boolean;
  /** Whether `---⏎text` opens a table or YAML, if later dashes close it. */
  readonly opensTableWithDashes: boolean;
  /** Whether one line above `⏎: text` becomes its term. */
  readonly takesLineForTerm: boolean;
  /** Whether `# C#` loses its last `#`, although no space stands before it. */
  readonly closesHeadingWithoutSpace: boolean;
}

/** What indentation means. */
interface Indentation {
  /** Whether `····a` is code. */
  readonly hasIndentedCode: boolean;
  /** Whether `··# a` is a heading. */
  readonly allowsIndentedHeading: boolean;
  /** Whether `··text` can lose its indentation. If not, it may show, or decide what the block belongs to. */
  readonly dropsIndent: boolean;
  /** Whether an item's other blocks need four spaces however wide its marker is: `- a⏎⏎····b`. */
  readonly indentsItemsByFour: boolean;
  /** Whether `-⏎··text` reads as `- text` does. */
  readonly readsTextBelowMarkerAlike: boolean;
  /** Whether a note in a quote goes on below a blank line only if that is indented: `> [^a]: b⏎>·····⏎>·····c`. */
  readonly notesNeedIndentedBlanks: boolean;
  /** Where `<div>⏎⏎*a*⏎⏎</div>` has Markdown: as siblings of the tags, inside the element, or nowhere. */
  readonly markdownInHtml: "beside" | "inside" | "nowhere";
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
  /** Whether ``| `a|b` |`` is two cells, so that the code needs `\|`. */
  readonly splitsCodeInCells: boolean;
  /** Where `|--|----|` can set the widths of columns: their proportions, or nothing if the content decides. */
  readonly columnProportionsOf: ((table: Table) => number[] | undefined) | undefined;
  /** Whether the reader itself parses the YAML in `---⏎title: a⏎---`, so that it is known how it may be laid out. */
  readonly parsesMetadata: boolean;
}

/** A dialect's answers. Code outside `dialects/` asks these, and never who is answering. */
export interface Behaviour extends WhiteSpace, Inlines, BlockStarts, Indentation, BlankLines, Data {}
