import { apply, displayWidth, type Block, type Content, type Document } from "@mdfix/core";
import {
  blankLinesOf,
  columnsBefore,
  contentsOf,
  followsBlankLine,
  forEachBlock,
  type Heading,
  type List,
  type Paragraph,
  type Table,
  type TransformContext,
  type Visitors,
} from "@mdfix/core/internal";
import { normalizeIndentationTransform, normalizeListsTransform, type ListOptions } from "@mdfix/style";
import { formatTablesTransform, type FormatTablesOptions } from "@mdfix/tables";
import { wrapTransform, type WrapMode } from "@mdfix/wrap";
import { format } from "../pipeline/format";
import { countChangedLines } from "../terminal/unified-diff";
import type { Aspect, Candidate, Candidates } from "./candidates";
import { countLines, type Page } from "./pages";

/** How a page fares under each candidate of one aspect. All is in lines. */
export interface Tally {
  /** How much of the page the aspect has a say in. */
  governed: number;
  /** How much of that is not in each candidate's style. */
  departing: number[];
  /** What each candidate would rewrite. For wrapping, that is less than the paragraphs that depart. */
  rewritten: number[];
}

/** A page's tally for each aspect that has a say in it. */
export type Tallies = Partial<Record<Aspect, Tally>>;

/** So many surplus blank lines on a page, or one in a hundred lines, are no style. */
const FEW_BLANK_LINES = 6;

function linesLost(before: string, after: string): number {
  if (before === after) return 0;
  const kept = new Set(after.split("\n"));
  return Math.max(1, before.split("\n").filter((line) => !kept.has(line)).length);
}

/** What a transform makes of a leaf. The leaf is left as it was, so that one parse serves every candidate. */
function trial<Leaf extends Paragraph | Table>(
  leaf: Leaf,
  visit: ((leaf: Leaf) => void) | undefined,
): string | undefined {
  visit?.(leaf);
  const { replacement } = leaf;
  leaf.replacement = undefined;
  return replacement ?? undefined;
}

class Measurer {
  readonly tallies: Tallies = {};
  private readonly unevenLists: string[] = [];

  constructor(
    private readonly page: Page,
    private readonly candidates: Candidates,
    private readonly tableWidth: number,
  ) {}

  run(): void {
    const { text, options } = this.page;
    apply(text.replace(/\r\n?/g, "\n"), [{ visitors: (context) => this.visitors(context) }], options);
    if (this.unevenLists.length > 0) this.listIndents(this.unevenLists.join("\n\n# -\n\n"));
  }

  private tallyOf(aspect: Aspect): Tally {
    const zeros = (): number[] => this.candidates[aspect].map(() => 0);
    return (this.tallies[aspect] ??= { governed: 0, departing: zeros(), rewritten: zeros() });
  }

  private add(aspect: Aspect, governed: number, linesUnder: (candidate: Candidate, index: number) => number): void {
    const tally = this.tallyOf(aspect);
    tally.governed += governed;
    this.candidates[aspect].forEach((candidate, index) => {
      const lines = candidate.value === "preserve" ? 0 : linesUnder(candidate, index);
      tally.rewritten[index]! += lines;
      tally.departing[index]! += lines;
    });
  }

  private count(aspect: Aspect, written: string, lines = 1): void {
    this.add(aspect, lines, ({ value }) => (value === written ? 0 : lines));
  }

  private visitors(context: TransformContext): Visitors {
    const wrappers = this.candidates.wrap.map(
      ({ value, width }) => wrapTransform({ mode: value as WrapMode, width }).visitors(context).paragraph,
    );
    const aligners = this.candidates["table-style"].map(({ value }) => {
      const options = { style: value, width: this.tableWidth } as FormatTablesOptions;
      return value === "preserve" ? undefined : formatTablesTransform(options).visitors(context).table;
    });
    return {
      document: (document) => this.blankLines(document),
      frontMatter: (block) => this.frontMatter(block, context),
      heading: (heading) => this.heading(heading),
      thematicBreak: ({ lines }) => this.count("thematic-break", lines[0]!.text),
      fencedCode: ({ fence }) => this.count("fence-style", fence.startsWith("`") ? "backticks" : "tildes", 2),
      list: (list) => this.list(list, context),
      table: (table) => {
        const written = table.lines.map(({ text }) => text).join("\n");
        this.add("table-style", table.lines.length, (_, index) =>
          linesLost(written, trial(table, aligners[index]) ?? written),
        );
        for (const cell of contentsOf(table)) this.emphasis(cell);
      },
      paragraph: (paragraph) => this.paragraph(paragraph, wrappers),
    };
  }

  /** `wrappers` has the visitor of each candidate. The last only tidies white space. */
  private paragraph(paragraph: Paragraph, wrappers: Visitors["paragraph"][]): void {
    const { content, lines } = paragraph;
    const { text } = content;
    const tally = this.tallyOf("wrap");
    // Counting its lines would let a wrapped paragraph outvote several that are not wrapped.
    const weight = Math.max(1, text.length / 80);
    if (lines.length > 1 || columnsBefore(paragraph).first + displayWidth(text) > 80) tally.governed += weight;
    const tidied = trial(paragraph, wrappers.at(-1)) ?? text;
    wrappers.forEach((wrapper, index) => {
      const result = index === wrappers.length - 1 ? tidied : (trial(paragraph, wrapper) ?? text);
      const lost = linesLost(text, result);
      tally.rewritten[index]! += lost;
      // Stray white space is no departure from a way of wrapping, so it costs the strict ways no more than the rest.
      tally.departing[index]! +=
        result === tidied ? lost / this.candidates.wrap[index]!.strictness : lost && Math.max(weight, lost);
    });
    this.emphasis(content);
    if (paragraph.parent!.kind !== "listItem" || lines.length === 1) return;
    const astray = lines.filter(({ depth, indent }) => depth !== lines[0]!.depth || indent !== lines[0]!.indent).length;
    // The lines that are in place suit either way to indent, and must not drown those that tell them apart.
    this.add("list-indent", astray + (lines.length - 1 - astray) / 4, () => astray);
  }

  private blankLines(document: Document): void {
    let surplus = 0;
    forEachBlock(
      document,
      ({ previous, firstLine }) => (surplus += previous ? Math.max(0, firstLine - previous.lastLine - 2) : 0),
    );
    this.add("blank-lines", Math.max(FEW_BLANK_LINES, document.lastLine / 100), () => surplus);
  }

  private emphasis(content: Content): void {
    if (!/[*_]/.test(content.text)) return;
    for (const { kind, start, contentStart } of content.inlines) {
      if (kind === "emphasis" || kind === "strong") this.count(kind, content.text.slice(start, contentStart));
    }
  }

  private heading({ level, lines, content }: Heading): void {
    const isPlain = lines.length === 1 && !content.document.source.slice(content.end, lines[0]!.end).includes("#");
    // Deeper headings have no underlined form, and so show no choice.
    if (level <= 2 || !isPlain) this.count("heading-style", isPlain ? "atx" : "other", lines.length);
    this.emphasis(content);
  }

  private frontMatter({ end }: Block, { document }: TransformContext): void {
    if (!document.syntax.parsesMetadata) return;
    const written = `${document.source.slice(0, end)}\n`;
    this.add("front-matter", countLines(written), () => linesLost(written, format(written, this.page.options)));
  }

  private list(list: List, { document }: TransformContext): void {
    const { children: items } = list;
    if (!list.isOrdered) this.count("bullet", items[0]!.marker, items.length);
    const numbers = items.map(({ marker }) => parseInt(marker.replace("(", "")));
    if (items.length > 1 && !numbers.some(Number.isNaN)) {
      const offBy = (step: number): number =>
        numbers.filter((number, index) => number !== numbers[0]! + index * step).length;
      this.add("list-numbers", items.length - 1, ({ value }) =>
        offBy(value === "one" || (value === "auto" && offBy(0) === 0) ? 0 : 1),
      );
    }
    if (blankLinesOf(document.syntax).isPlainlyLoose(list)) {
      const parted = [...items.slice(1), ...items.flatMap(({ children }) => children.slice(1))];
      this.add("list-spacing", parted.length, () => parted.filter((block) => !followsBlankLine(block)).length);
    }
    if (list.parent!.kind !== "document") return;
    let showsIndent = false;
    forEachBlock(list, (block) => {
      if (block.kind === "listItem")
        showsIndent ||= block.children.length > 1 || block.markerWidth > block.marker.length + 1;
    });
    if (showsIndent) this.unevenLists.push(document.source.slice(document.lineStarts[list.firstLine], list.end));
  }

  private listIndents(lists: string): void {
    const written = lists.split("\n");
    const moved = this.candidates["list-indent"].map(({ value }) => {
      if (value === "preserve") return [];
      const options = { bullet: "preserve", numbers: "preserve", indent: value } as ListOptions;
      const lines = apply(
        lists,
        [normalizeIndentationTransform(), normalizeListsTransform(options)],
        this.page.options,
      ).split("\n");
      return written.flatMap((line, index) => (line.trimEnd() === lines[index]?.trimEnd() ? [] : [index]));
    });
    this.add("list-indent", new Set(moved.flat()).size, (_, index) => moved[index]!.length);
  }
}

const ALL_PRESERVED = {
  wrap: "preserve",
  bullet: "preserve",
  listIndent: "preserve",
  listSpacing: "preserve",
  listNumbers: "preserve",
  emphasis: "preserve",
  headingStyle: "preserve",
  tableStyle: "preserve",
  fenceStyle: "preserve",
  blankLines: "preserve",
  frontMatter: "preserve",
} as const;

/** The lines that formatting rewrites under any settings, such as `>text`. */
export function unavoidableLines({ text, options }: Page, tallies: Tallies): number {
  const formatted = format(text, { ...options, format: ALL_PRESERVED });
  const tallied = tallies["thematic-break"]?.rewritten[0] ?? 0;
  return formatted === text ? 0 : Math.max(0, countChangedLines(text, formatted).removed - tallied);
}

/** Tries every candidate on a page. `tableWidth` is the line width that the style `auto` would have. */
export function measure(page: Page, candidates: Candidates, tableWidth: number): Tallies {
  const measurer = new Measurer(page, candidates, tableWidth);
  measurer.run();
  return measurer.tallies;
}
