import { Composer, type CST, isScalar, Lexer, type Node, Parser, visit } from "yaml";
import type { Span } from "./symbols/types";

/** The nodes of a text, and its first error. */
export interface ParsedYaml {
  /** The top node, for `field`, `itemsOf` and `textOf`; `null` if there are only comments. */
  readonly root: unknown;
  readonly error: (Span & { readonly message: string }) | undefined;
}

/** The library builds its nodes by recursion, and V8 aborts if a pattern is compiled just as the stack runs out. */
const MAX_DEPTH = 200;

/** The library compares each key with all before it. */
const OPTIONS = { logLevel: "silent", uniqueKeys: false } as const;

/** The offset of the first key that its map already has. */
function firstRepeatedKey(root: Node | null): number {
  let first = Infinity;
  visit(root, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      const repeated = items.find(({ key }) => isScalar(key) && seen.size === seen.add(key.value).size);
      if (repeated) first = Math.min(first, (repeated.key as Node).range![0]);
    },
  });
  return first;
}

function parseYaml(text: string): ParsedYaml {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    const { stack, offset } = parser;
    if (stack.length > MAX_DEPTH)
      return { root: null, error: { message: "Collections nest too deeply", start: offset, end: offset } };
  }
  const [first, second] = new Composer(OPTIONS).compose([...tokens, ...parser.end()], true, text.length);
  const {
    contents: root,
    errors: [error],
  } = first!;
  const repeated = firstRepeatedKey(root);
  if (repeated < (error?.pos[0] ?? Infinity)) {
    return { root, error: { message: "Map keys must be unique", start: repeated, end: repeated + 1 } };
  }
  if (error) return { root, error: { message: error.message, start: error.pos[0], end: error.pos[1] } };
  const start = second?.range[0] ?? 0;
  return { root, error: second && { message: "A second document starts here", start, end: start + 3 } };
}

/** Each repair costs a parse. */
const MAX_JOINS = 20;
const QUOTED_OR_BRACKET = /"(?:[^"\\]|\\[^])*"?|(?<!\w)'(?:[^']|'')*'?|[[\]{}]/g;

/** The offset after the quoted string or the brackets that start at `start`. */
function endOfValue(text: string, start: number): number | undefined {
  let depth = 0;
  QUOTED_OR_BRACKET.lastIndex = start;
  for (let match; (match = QUOTED_OR_BRACKET.exec(text)) && (depth > 0 || match.index === start);) {
    depth += "[{".includes(match[0]) ? 1 : "]}".includes(match[0]) ? -1 : 0;
    if (depth === 0) return QUOTED_OR_BRACKET.lastIndex;
  }
  return undefined;
}

/** The text with the first value that was cut off at a line's end on one line. Its offsets stay. */
function joinCutValue(text: string, root: unknown): string | undefined {
  let joined: string | undefined;
  visit(root as Node, {
    Node(_, node) {
      const [start, parsedEnd] = node.range!;
      const isDelimited = isScalar(node) ? node.type?.startsWith("QUOTE") : "flow" in node && node.flow;
      if (!isDelimited) return undefined;
      const end = endOfValue(text, start) ?? text.length;
      if (end <= parsedEnd) return visit.SKIP;
      joined = text.slice(0, start) + text.slice(start, end).replace(/[\r\n]/g, " ") + text.slice(end);
      return visit.BREAK;
    },
  });
  return joined;
}

/** The standard wants the later lines of a quoted or bracketed value indented, but the renderers' parsers do not. */
export function parseLeniently(text: string): ParsedYaml {
  const strict = parseYaml(text);
  let [last, lastText] = [strict, text];
  for (let joins = 0; last.error && joins < MAX_JOINS; joins++) {
    const joined = joinCutValue(lastText, last.root);
    if (joined === undefined || joined === lastText) break;
    [last, lastText] = [parseYaml(joined), joined];
  }
  return last.error ? strict : last;
}
