import { Composer, type CST, isAlias, isCollection, isMap, isPair, isScalar, Lexer, type YAMLMap } from "yaml";

/** Indentation grows with depth, so without a bound `- - - - …` above many lines makes the output quadratic. */
const MAX_DEPTH = 64;

function hasDuplicateKeys({ items }: YAMLMap): boolean {
  const keys = items.flatMap(({ key }) => (isScalar(key) ? [key.source] : []));
  return new Set(keys).size < keys.length;
}

/** Lists a tree's nodes in order. An alias is listed by its name and never expanded, so that none can multiply. */
class Outline {
  readonly entries: unknown[] = [];
  private readonly anchors = new Set<string | undefined>();

  constructor(private readonly yaml: string) {}

  /** Returns false for a tree that must stay as written. */
  add(node: unknown, depth: number): boolean {
    if (isPair(node)) return this.add(node.key, depth) && this.add(node.value, depth);
    if (isAlias(node)) {
      this.entries.push(["alias", node.source]);
      return this.anchors.has(node.source);
    }
    if (isScalar(node)) {
      this.anchors.add(node.anchor);
      this.entries.push([node.type, node.anchor, node.tag, node.source]);
      // Pandoc expands a written tab by its column, so that moving it would change the value.
      return !this.yaml.slice(node.range![0], node.range![1]).includes("\t");
    }
    if (isCollection(node)) {
      this.anchors.add(node.anchor);
      this.entries.push([isMap(node) ? "map" : "sequence", node.anchor, node.tag, node.flow, node.items.length]);
      if (depth > MAX_DEPTH || (isMap(node) && hasDuplicateKeys(node))) return false;
      return node.items.every((item) => this.add(item, depth + 1));
    }
    this.entries.push(null);
    return true;
  }
}

function commentsOf(yaml: string): string[] {
  const lexemes = [...new Lexer().lex(yaml)];
  // The lexer announces each scalar, which may start with `#` too, by a unit separator.
  return lexemes.filter((text, i) => text.startsWith("#") && lexemes[i - 1] !== "\x1f").map((text) => text.trimEnd());
}

/**
 * A text that is equal for two sources just if their values, order, quoting, anchors, tags and comments are.
 * There is none for a source other than one valid mapping.
 */
export function meaningOf(tokens: readonly CST.Token[], yaml: string): string | undefined {
  // The composer's own search for duplicate keys is quadratic.
  const [document, second] = new Composer({ schema: "failsafe", uniqueKeys: false }).compose(tokens);
  if (!document || second || document.errors.length > 0 || !isMap(document.contents)) return undefined;
  if (document.directives.docStart || document.directives.docEnd) return undefined;
  const outline = new Outline(yaml);
  return outline.add(document.contents, 0) ? JSON.stringify([outline.entries, commentsOf(yaml)]) : undefined;
}
