// Writes the tokens of the concrete syntax tree again, each as it is spelled and on the line that it had. The
// library's own printer works from values, and so would fold lines, choose escapes and move comments by itself.
import type { CST } from "yaml";
import { LineWriter } from "./line-writer";

const STEP = 2;
/** `-`, `?` and `:` */
const INDICATORS: readonly (string | undefined)[] = ["seq-item-ind", "explicit-key-ind", "map-value-ind"];

/** Tells the column for a token that starts a line. */
type Indent = () => number;

function leadingSpaces(line: string): number {
  return line.search(/[^ ]|$/);
}

/** YAML's white space is only the space and the tab: a no-break space is text. */
function withoutIndent(line: string): string {
  return line.replace(/^[ \t]+/, "");
}

class Layout {
  readonly writer = new LineWriter();
  /** The type of the last token that is not white space. */
  private last: CST.Token["type"] | undefined = undefined;
  /** Whether the tokens lie in `{{ … }}`, which is a template's syntax, and a mapping only by chance. */
  private isInTemplate = false;

  /** Writes a token of block context, where `indent` is the column of whatever starts a line. */
  block(token: CST.Token | null | undefined, indent: number): void {
    if (!token) return;
    switch (token.type) {
      case "document":
        return this.blocks([...token.start, token.value, ...(token.end ?? [])], indent);
      case "block-map":
      case "block-seq":
        return token.items.forEach((item) => this.entry(item, indent));
      case "block-scalar":
        return this.blockScalar(token, indent);
      case "flow-collection":
        return this.outermostFlow(token, indent);
      default:
        return this.leaf(token, () => indent);
    }
  }

  private blocks(tokens: readonly (CST.Token | null | undefined)[], indent: number): void {
    for (const token of tokens) this.block(token, indent);
  }

  /** What follows an entry's `-`, `?` or `:` belongs one level in. */
  private entry({ start, key, sep = [], value }: CST.CollectionItem, indent: number): void {
    let isInside = false;
    for (const token of [...start, key, ...sep, value]) {
      const isIndicator = INDICATORS.includes(token?.type);
      this.block(token, isInside && !isIndicator ? indent + STEP : indent);
      isInside ||= isIndicator;
    }
  }

  /** The later lines of `[…]` and `{…}` keep their places relative to the line that opens them. */
  private outermostFlow(collection: CST.FlowCollection, indent: number): void {
    const { writer } = this;
    this.leaf(collection.start, () => indent);
    const { shift } = writer;
    const [first] = collection.items;
    this.isInTemplate =
      collection.start.source === "{" && first?.start.length === 0 && first.key?.type === "flow-collection";
    this.flowContent(collection, () => Math.max(0, writer.writtenIndent + shift));
    this.isInTemplate = false;
  }

  private flowContent({ items, end }: CST.FlowCollection, indent: Indent): void {
    const tokens = items.flatMap(({ start, key, sep = [], value }) => [...start, key, ...sep, value]);
    for (const token of [...tokens, ...end]) {
      if (token) this.leaf(token.type === "flow-collection" ? token.start : token, indent);
      if (token?.type === "flow-collection") this.flowContent(token, indent);
    }
  }

  /** `|` or `>`, and the lines below. A digit in the header sets their indentation, and else the first of them. */
  private blockScalar({ props, source, indent: writtenIndent }: CST.BlockScalar, indent: number): void {
    this.blocks(props, indent);
    const lines = source.split("\n").slice(0, -1);
    const header = props.find(({ type }) => type === "block-scalar-header") as CST.SourceToken;
    const stated = Number(/\d/.exec(header.source)?.[0] ?? 0);
    const firstText = lines.find((line) => leadingSpaces(line) < line.length);
    const from = stated ? writtenIndent + stated : firstText === undefined ? Infinity : leadingSpaces(firstText);
    for (const line of lines) this.writer.continuation(line.slice(from), stated ? indent - STEP + stated : indent);
    if (lines.length > 0) this.writer.newline();
  }

  private leaf(token: CST.Token, indent: Indent): void {
    const { writer } = this;
    if (!("source" in token)) return;
    if (token.type === "newline") return writer.newline();
    if (token.type === "space") return writer.space(token.source.length);
    if (token.type === "comment") return writer.comment(token.source.trimEnd());

    const [first, ...more] = token.source.split("\n");
    const column = indent();
    if (first) writer.token(first, column, this.isSpacedBefore(token));
    for (const line of more) {
      writer.newline();
      writer.space(leadingSpaces(line));
      writer.continuation(withoutIndent(line), indent());
    }
    this.last = token.type;
    for (const after of ("end" in token && token.end) || []) this.leaf(after, indent);
  }

  /** Nothing where the source decides. */
  private isSpacedBefore({ type }: CST.Token): boolean | undefined {
    const { last } = this;
    if (this.isInTemplate) return undefined;
    // `*name :` needs its space, as a name may end in a colon.
    if (last === "alias" || last === "anchor" || last === "tag") return type === "map-value-ind" ? true : undefined;
    if (type === "flow-seq-end" || last === "flow-seq-start") return false;
    if (type === "comma") return last === "map-value-ind" ? undefined : false;
    if (type === "map-value-ind") return last === "comma" || INDICATORS.includes(last) ? undefined : false;
    return type !== "flow-map-end" && (last === "comma" || last === "map-value-ind") ? true : undefined;
  }
}

/** The lines of a YAML stream, with two spaces for each level and one between tokens. */
export function layOut(tokens: readonly CST.Token[]): string[] {
  const layout = new Layout();
  for (const token of tokens) layout.block(token, 0);
  return layout.writer.finish();
}
