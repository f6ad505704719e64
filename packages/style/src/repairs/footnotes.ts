import { apply, type Block, type Content, type Document, type Options, type Transform } from "@mdfix/core";
import {
  applyEdits,
  CODE_INDENT,
  contentsOf,
  followsBlankLine,
  forEachBlock,
  type List,
  type ListItem,
  type TransformContext,
} from "@mdfix/core/internal";
import { bareCitations, type Citation } from "./bare-citations";
import { colonNotes, type Notes } from "./colon-notes";
import { isNumberedList, writtenNumber } from "./renumber";

/** The citations in one piece of text. */
interface CitingText {
  readonly content: Content;
  readonly citations: readonly Citation[];
  readonly isIgnored: boolean;
}

function showsNothingInPlace(block: Block): boolean {
  const isComment = block.kind === "html" && block.lines[0]!.text.startsWith("<!--");
  return isComment || block.kind === "linkDefinition" || block.kind === "footnoteDefinition";
}

function closingNotes({ children }: Document): Notes | undefined {
  const last = children.findLast((block) => !showsNothingInPlace(block));
  if (last?.kind !== "list" || !isNumberedList(last)) return colonNotes(last);
  const canBeNote = ({ isIgnored, checked, children }: ListItem): boolean =>
    !isIgnored && checked === undefined && children[0]?.kind !== "indentedCode";
  if (!last.children.every(canBeNote)) return undefined;
  return { start: last.start, numbers: numbersOf(last), write: (labels) => writeDefinitions(last, labels) };
}

/** The number by which the text cites each item: the written one, or where all are alike, the one that is shown. */
function numbersOf({ children: items }: List): number[] {
  const written = items.map(writtenNumber);
  return written.every((number) => number === written[0]) ? written.map((first, index) => first + index) : written;
}

function footnoteReferences({ text, inlines }: Content): Citation[] {
  return inlines
    .filter(({ kind }) => kind === "footnoteReference")
    .map(({ start, end, contentStart, contentEnd }) => ({ start, end, label: text.slice(contentStart, contentEnd) }))
    .filter(({ label }) => /^[1-9]\d*$/.test(label))
    .map(({ start, end, label }) => ({ start, end, number: Number(label) }));
}

/** Finds what cites the notes' numbers, and the numeric labels that other footnotes have taken. */
function survey(document: Document, notes: Notes, numbers: ReadonlySet<number>): [CitingText[], taken: Set<number>] {
  const taken = new Set<number>();
  forEachBlock(document, (block) => {
    if (block.kind === "footnoteDefinition") taken.add(Number(block.label));
  });
  const defined = new Set(taken);

  const texts: CitingText[] = [];
  forEachBlock(document, (block) => {
    const mayCiteBare = block.kind !== "heading" && block.start < notes.start;
    for (const content of contentsOf(block)) {
      const citations = mayCiteBare ? bareCitations(content).filter(({ number }) => numbers.has(number)) : [];
      // `[^2]` without a definition is a citation that was converted already.
      for (const reference of content.text.includes("[^") ? footnoteReferences(content) : []) {
        if (numbers.has(reference.number) && !defined.has(reference.number)) citations.push(reference);
        else taken.add(reference.number);
      }
      citations.sort((a, b) => a.start - b.start);
      if (citations.length > 0) texts.push({ content, citations, isIgnored: block.isIgnored });
    }
  });
  return [texts, taken];
}

/** The new label for each number: by first use, and then the numbers that are never cited. */
function labelsByFirstUse(
  texts: readonly CitingText[],
  numbers: readonly number[],
  taken: ReadonlySet<number>,
): Map<number, number> {
  const cited = texts.flatMap(({ citations }) => citations.map(({ number }) => number));
  const labels = new Map<number, number>();
  let label = 1;
  for (const number of new Set([...cited, ...numbers])) {
    while (taken.has(label)) label++;
    labels.set(number, label++);
  }
  return labels;
}

/** Turns the items into definitions, and sorts them. The blank lines between them stay where they are. */
function writeDefinitions(list: List, labels: readonly number[]): void {
  const items = list.children;
  const gaps = items.map(({ previous, firstLine }) => (previous ? firstLine - previous.lastLine - 1 : 0));
  const sorted = items.map((item, index) => ({ item, label: labels[index]! })).sort((a, b) => a.label - b.label);
  const indent = " ".repeat(items.reduce((least, item) => Math.min(least, item.indent), Infinity));
  sorted.forEach(({ item, label }, index) => {
    item.prefix = { first: `${indent}[^${label}]: `, rest: " ".repeat(CODE_INDENT) };
    item.blankLinesBefore = gaps[index];
    items[index] = item;
  });
  list.blankLinesAtEnd = 0;
  if (list.previous && list.previous.kind !== "heading" && !followsBlankLine(list)) list.blankLinesBefore = 1;
}

function convert({ document, warn }: TransformContext): void {
  const notes = closingNotes(document);
  if (!notes) return;
  const { numbers } = notes;
  const distinct = new Set(numbers);
  const [texts, taken] = survey(document, notes, distinct);
  if (texts.every(({ isIgnored }) => isIgnored)) return;

  const leave = (reason: string): void => warn(notes.start, "footnotes-not-converted", `This list stays, as ${reason}`);
  if (!document.syntax.extensions.footnotes) return leave("the flavor has no footnotes");
  if (distinct.size < numbers.length) return leave("two of its items have the same number");
  // A citation in an ignored block cannot follow its note to a new number.
  const keepsNumbers = texts.some(({ isIgnored }) => isIgnored);
  if (keepsNumbers && numbers.some((number) => taken.has(number))) return leave("other footnotes have its numbers");

  const labels = keepsNumbers ? undefined : labelsByFirstUse(texts, numbers, taken);
  const labelOf = (number: number): number => labels?.get(number) ?? number;
  for (const { content, citations, isIgnored } of texts) {
    const edits = citations.map(({ start, end, number }) => ({ start, end, text: `[^${labelOf(number)}]` }));
    if (!isIgnored) content.edit(applyEdits(content.text, edits));
  }
  notes.write(numbers.map(labelOf));
}

/** `convertFootnotes` as a value for `apply`. */
export function convertFootnotesTransform(): Transform {
  return { isRepair: true, visitors: (context) => ({ finish: () => convert(context) }) };
}

/** Turns bare numbers that cite the document's closing numbered list into footnotes, and that list into their notes. */
export function convertFootnotes(text: string, options: Options = {}): string {
  return apply(text, [convertFootnotesTransform()], options);
}
