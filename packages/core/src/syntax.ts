import { BLOCK_RULES, type BlockRule, PARAGRAPH_PART_RULES, type ParagraphPartRule } from "./blocks/rules";
import { type Dispatch, dispatchOf, selectRows } from "./dispatch";
import { type Dialect, type ParseOptions, resolveDialect } from "./flavors";
import { INLINE_RULES, type InlineRule } from "./inlines/rules";

/** A dialect's rows of the tables, ready for dispatch. */
export interface Syntax extends Dialect {
  readonly blockRules: Dispatch<BlockRule>;
  readonly paragraphPartRules: Dispatch<ParagraphPartRule>;
  readonly inlineRules: Dispatch<InlineRule>;
  /** Finds the next place where an inline can start, and ends one character after it. */
  readonly inlineStart: RegExp;
}

function compile(dialect: Dialect): Syntax {
  const inlines = selectRows(INLINE_RULES, dialect);
  const characters = inlines.map(({ pattern, starts }) => (pattern ? "" : starts)).join("");
  const patterns = inlines.flatMap(({ pattern }) => pattern ?? []);
  return {
    ...dialect,
    blockRules: dispatchOf(selectRows(BLOCK_RULES[dialect.reader], dialect)),
    paragraphPartRules: dispatchOf(selectRows(PARAGRAPH_PART_RULES, dialect)),
    inlineRules: dispatchOf(inlines),
    inlineStart: new RegExp([`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...patterns].join("|"), "g"),
  };
}

// Compiling takes longer than parsing a small file. The memo holds nothing of any document.
const compiled = new Map<string, Syntax>();

export function syntaxFor({ flavor, extensions, pandocCompat }: ParseOptions): Syntax {
  const key = `${flavor} ${pandocCompat} ${extensions ? JSON.stringify(extensions) : ""}`;
  let syntax = compiled.get(key);
  if (!syntax) compiled.set(key, (syntax = compile(resolveDialect({ flavor, extensions, pandocCompat }))));
  return syntax;
}
