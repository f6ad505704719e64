import type { FormatOptions } from "@mdfix/cli";
import type { Flavor } from "@mdfix/core";
import { dialectOf } from "@mdfix/core/internal";
import { Random } from "./random";
import { type Vocabulary, vocabularyOf, WORDS } from "./vocabulary";

/** A document and the options to format it with. */
export interface Sample {
  readonly text: string;
  readonly seed?: number;
  readonly options: FormatOptions & { flavor: Flavor };
}

const MAX_DEPTH = 3;

function withPrefix(text: string, first: string, rest: string): string {
  return text
    .split("\n")
    .map((line, index) => (line === "" ? (index === 0 ? first : rest).trimEnd() : (index === 0 ? first : rest) + line))
    .join("\n");
}

class Generator {
  constructor(
    private readonly random: Random,
    private readonly vocabulary: Vocabulary,
    private readonly corpus: readonly string[],
    /** How often blocks touch, and lines lose or gain indentation. */
    private readonly sloppiness: number,
    private readonly nestsByFour: boolean,
  ) {}

  blocks(depth: number): string {
    const { random } = this;
    const gap = (): string =>
      random.chance(this.sloppiness * 3) ? "\n" : random.pick(["\n\n", "\n\n", "\n\n\n", "\n \n"]);
    return random.repeat(1, depth === 0 ? 4 : 2, (index) => (index > 0 ? gap() : "") + this.block(depth)).join("");
  }

  withMistakes(text: string): string {
    const { random } = this;
    const spoil = (line: string): string =>
      random.pick([
        ` ${line}`,
        `  ${line}`,
        line.trimStart(),
        line.replace(/^[> ]{1,2}/, ""),
        `${line} `,
        line.replace("    ", "\t"),
      ]);
    return text.replace(/^.+$/gm, (line) => (random.chance(this.sloppiness) ? spoil(line) : line));
  }

  private phrase(most: number, gaps: readonly string[]): string {
    const { random } = this;
    return random.repeat(1, most, (index) => (index > 0 ? random.pick(gaps) : "") + this.inline(gaps)).join("");
  }

  private inline(gaps: readonly string[]): string {
    const { random } = this;
    if (random.chance(0.7)) return random.pick(WORDS);
    if (random.chance(0.8)) return random.pick(this.vocabulary.inlines);
    const mark = random.pick(["_", "__", "*", "**", "___"]);
    return mark + this.phrase(3, gaps) + mark;
  }

  private oneLine(most: number): string {
    return this.phrase(most, [" "]).replaceAll("\n", " ");
  }

  private table(): string {
    const { random } = this;
    const columns = random.between(1, 3);
    const edge = random.pick(["|", "|", ""]);
    const row = (cell: () => string, extra = 0): string =>
      edge + random.repeat(columns, columns + extra, cell).join(random.pick(["|", " | "])) + edge;
    const cell = (): string => (random.chance(0.1) ? " " : this.oneLine(random.pick([1, 2, 9])));
    const delimiter = row(() => random.pick(["-", "---", ":--", "--:", ":-:", "--------"]));
    return [row(cell), delimiter, ...random.repeat(0, 2, () => row(cell, random.chance(0.1) ? 1 : 0))].join("\n");
  }

  private list(depth: number): string {
    const { random } = this;
    const marker = random.pick(random.chance(0.6) ? ["-", "*", "+"] : this.vocabulary.numbers);
    const items = random.repeat(1, 3, (index) => {
      const own = random.chance(0.5) ? marker.replace(/\d+/, (number) => String(Number(number) + index * 2)) : marker;
      const first = own + random.pick([" ", " ", "  ", "   "]);
      const content = random.chance(0.03) ? "" : random.pick(["", "", "", "", "[ ] "]) + this.blocks(depth + 1);
      return withPrefix(content, first, " ".repeat(this.nestsByFour ? 4 : first.length));
    });
    return items.join(random.pick(["\n", "\n\n"]));
  }

  private splice(): string {
    const lines = this.random.pick(this.corpus).split("\n");
    const start = this.random.between(0, lines.length - 1);
    return lines.slice(start, start + this.random.between(1, 8)).join("\n");
  }

  private block(depth: number): string {
    const { random, vocabulary } = this;
    const roll = random.between(0, depth < MAX_DEPTH ? 19 : 13);
    if (roll < 2 && this.corpus.length > 0) return this.splice();
    if (roll < 8)
      return this.phrase(14, [" ", " ", " ", " ", " ", " ", " ", " ", "\n", "\n", "  ", "", "  \n", "\\\n"]);
    if (roll < 12) return random.pick(vocabulary.blocks);
    if (roll < 13)
      return random.chance(0.5) ? `## ${this.oneLine(4)}` : `${this.oneLine(4)}\n${random.pick(["===", "---"])}`;
    if (roll < 14) return this.table();
    if (roll < 17) return this.list(depth);
    if (roll < 18 || vocabulary.containers.length === 0) return withPrefix(this.blocks(depth + 1), "> ", "> ");
    const [above, first, rest, below] = random.pick(vocabulary.containers);
    return above + withPrefix(this.blocks(depth + 1), first, rest) + below;
  }
}

/** What an author's editor does to a whole document. */
const HABITS: readonly ((text: string) => string)[] = [
  (text) => text.replace(/^ {2,}/gm, ({ length }) => "\t".repeat(Math.ceil(length / 4))),
  (text) => text.replace(/^( *(?:[-+*:]|\d+\.)) +/gm, "$1\t"),
  (text) => text.replace(/^(?: {2})+/gm, (indent) => indent + indent),
  (text) => text.replace(/^( +)(.*\n)\n/gm, "$1$2$1\n"),
  (text) => text.replace(/^( *>) /gm, "$1"),
];

const HOUSE_STYLES: readonly FormatOptions["format"][] = [
  { wrap: "minimal", listIndent: "preserve", listSpacing: "preserve", headingStyle: "preserve" },
  { wrap: "none", emphasis: "_", strong: "**", tableStyle: "auto" },
  { listIndent: 4, listNumbers: "one", strong: "__" },
  { wrap: "preserve", listIndent: "preserve", listNumbers: "ascending", fenceStyle: "preserve" },
];

/** The sample that a seed names. Pieces of the `corpus` documents are spliced in. */
export function generate(seed: number, flavor: Flavor, corpus: readonly string[] = []): Sample {
  const random = new Random(Math.imul(seed, 0x2545f491));
  const generator = new Generator(
    random,
    vocabularyOf(flavor),
    corpus,
    random.pick([0, 0.03, 0.12]),
    dialectOf(flavor).indentsItemsByFour ?? false,
  );
  const text = `${generator.withMistakes(generator.blocks(0))}\n`;
  const format: FormatOptions["format"] = {
    wrap: random.pick(["reflow", "reflow", "reflow", "hybrid", "sentence", "semantic", "preserve"]),
    ...(random.chance(0.15) && {
      bullet: random.pick(["*", "+", "preserve"]),
      emphasis: random.pick(["*", "_"]),
      tableStyle: random.pick(["padded", "compact"]),
      thematicBreak: random.pick(["***", "___", "- - -"]),
      referenceLinks: random.pick(["long", "preserve"]),
    }),
  };
  const lineWidth = random.pick([1, 10, 20, 30, 40, 80]);
  const typed = random.chance(0.15) ? random.pick(HABITS)(text) : text;
  const houseStyle = random.chance(0.2) ? random.pick(HOUSE_STYLES) : {};
  return { seed, text: typed, options: { flavor, lineWidth, format: { ...format, ...houseStyle } } };
}
