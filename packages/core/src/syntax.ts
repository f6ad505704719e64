import { BLOCK_RULES, type BlockRule, PARAGRAPH_PART_RULES, type ParagraphPartRule } from "./blocks/rules";
import { type Dispatch, dispatchOf, type Row, selectRows } from "./dispatch";
import { type Dialect, type ParseOptions, resolveDialect } from "./flavors";
import { INLINE_RULES, type InlineRule } from "./inlines/rules";

/** A dialect's rows of the tables, ready for dispatch. */
export interface Syntax extends Dialect {
  readonly blockRules: Dispatch<BlockRule>;
  readonly paragraphPartRules: Dispatch<ParagraphPartRule>;
  readonly inlineRules: Dispatch<InlineRule>;
  /** Sticky. Matches at the start of every line that can open a block of CommonMark, or end one. */
  readonly blockStart: RegExp;
  /** Finds the next place where an inline can start, and ends one character after it. */
  readonly inlineStart: RegExp;
}

function startPattern(rows: readonly Row<unknown>[]): string {
  const characters = rows.map(({ pattern, starts = "" }) => (pattern ? "" : starts)).join("");
  return [`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...rows.flatMap(({ pattern }) => pattern ?? [])].join("|");
}

function compile(dialect: Dialect): Syntax {
  const inlines = selectRows(INLINE_RULES, dialect);
  const blocks = selectRows(BLOCK_RULES[dialect.reader], dialect);
  const parts = selectRows(PARAGRAPH_PART_RULES, dialect);
  return {
    ...dialect,
    blockRules: dispatchOf(blocks),
    paragraphPartRules: dispatchOf(parts),
    inlineRules: dispatchOf(inlines),
    blockStart: new RegExp(`[ \\t]*(?:${startPattern([...blocks, ...parts])})`, "my"),
    inlineStart: new RegExp(startPattern(inlines), "g"),
  };
}

// Compiling takes longer than parsing a small file. The memo holds nothing of any document.
const compiled = new Map<string, Syntax>();

/** The compiled syntax for these options. */
export function syntaxFor({ flavor, extensions, pandocCompat }: ParseOptions): Syntax {
  const key = `${flavor} ${pandocCompat} ${extensions ? JSON.stringify(extensions) : ""}`;
  let syntax = compiled.get(key);
  if (!syntax) compiled.set(key, (syntax = compile(resolveDialect({ flavor, extensions, pandocCompat }))));
  return syntax;
}
