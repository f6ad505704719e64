import { matchEnd } from "../text/characters";

/** An item of a plain list. */
export interface PlainItem {
  readonly marker: string;
  /** Its lines without their prefix, and without the last line ending. */
  readonly body: string;
}

/** A list, cut into its items. */
export interface PlainList {
  readonly items: readonly PlainItem[];
  readonly hasGaps: boolean;
  /** The end of its last line. */
  readonly end: number;
}

const OPENING = /( {0,3})([-+*]|[1-9]\d{0,5}[.)]) {1,4}(?=[^ \n])/y;
const LAZY_START = /[A-Za-z("[]|`[^`]/y;
/** A fence has one too. Neither can go on in a lazy line without a look at its indentation. */
const LINE_WITH_OPEN_CODE = /^[^`\n]*(?:`[^`\n]*`[^`\n]*)*`[^`\n]*$/m;
const ANY_MARKER = /(?:[-+*]|\d+[.)])(?!\S)/y;

interface IndentPatterns {
  /** The line breaks above a line with less indentation, or above the end of the text. */
  readonly outdent: RegExp;
  readonly indent: RegExp;
}

const byIndent: IndentPatterns[] = [];

function patternsForIndent(columns: number): IndentPatterns {
  return (byIndent[columns] ??= {
    outdent: new RegExp(`\\n(?<!\\n *\\n)((?: *\\n)*)(?:( {0,${columns - 1}})(?=[^ \\n])| *$)|$`, "g"),
    indent: new RegExp(`\\n {1,${columns}}`, "g"),
  });
}

function isSameKind(a: string, b: string): boolean {
  return a[a.length - 1] === b[b.length - 1];
}

/**
 * The list that starts at `start`, if all its items are of one kind and a blank line and a block at the edge end it.
 * Only with `dropsIndent` may its markers be indented, or its lines lazy.
 */
export function readPlainList(text: string, start: number, dropsIndent: boolean): PlainList | undefined {
  const items: PlainItem[] = [];
  let hasGaps = false;
  OPENING.lastIndex = start;
  for (let opening = OPENING.exec(text); opening;) {
    const marker = opening[2]!;
    if ((opening[1] && !dropsIndent) || !isSameKind(marker, items[0]?.marker ?? marker)) return undefined;
    const bodyStart = opening.index + opening[0].length;
    const { outdent, indent } = patternsForIndent(opening[0].length);
    let below: RegExpExecArray;
    let isLazy = false;
    outdent.lastIndex = bodyStart;
    while ((below = outdent.exec(text)!)[1] === "" && matchEnd(LAZY_START, text, outdent.lastIndex) >= 0) isLazy = true;
    const body = text.slice(bodyStart, below.index);
    if (isLazy && (!dropsIndent || LINE_WITH_OPEN_CODE.test(body))) return undefined;
    items.push({ marker, body: body.includes("\n") ? body.replace(indent, "\n") : body });

    const next = outdent.lastIndex;
    if (next === text.length) return { items, hasGaps, end: below.index };
    OPENING.lastIndex = next - below[2]!.length;
    opening = OPENING.exec(text);
    if (opening) hasGaps ||= below[1] !== "";
    else if (below[1] && !below[2] && text[next] !== "\t" && matchEnd(ANY_MARKER, text, next) < 0)
      return { items, hasGaps, end: below.index };
  }
  return undefined;
}

/** The marker of each item: the bullet, or numbers that count up unless all are one. */
export function markersOf({ items }: PlainList, bullet: string | undefined): string[] {
  const first = items[0]!.marker;
  if (first.length === 1) return items.map(() => bullet ?? first);
  const step = items.every(({ marker }) => marker === first) ? 0 : 1;
  return items.map((_, index) => `${parseInt(first, 10) + index * step}${first.at(-1)}`);
}
