import type { Behaviour } from "../tree/behaviour";
import type { Extension, Switches } from "../tree/extensions";
import type { Syntax } from "../tree/syntax";
import type { BlockRule, Dialect, InlineRule, ParagraphPartRule } from "./dialect";
import { type Dispatch, dispatchOf, type Row, selectRows } from "./dispatch";
import { parseInlines } from "./inline-parser";

/** Changes to how a dialect reads. */
export interface DialectOptions {
  /** Changes to the dialect's set of extensions. */
  extensions?: Partial<Record<Extension, boolean>>;
  /** The Pandoc release to follow where releases read a text differently. Default: `3.9`. */
  pandocCompat?: "3.7" | "3.9" | "3.10" | "3.11" | "3.12" | "latest";
}

/** A syntax as the engines see it. `compile` makes every syntax, so each is one of these. */
export interface CompiledSyntax extends Syntax, Pick<Dialect, "blocks" | "keeps" | "leadingDefinitions"> {
  readonly blockRules: Dispatch<BlockRule>;
  readonly paragraphPartRules: Dispatch<ParagraphPartRule>;
  readonly inlineRules: Dispatch<InlineRule>;
}

function startPattern(rows: readonly Row<unknown>[]): string {
  const characters = rows.map(({ pattern, starts = "" }) => (pattern ? "" : starts)).join("");
  return [`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...rows.flatMap(({ pattern }) => pattern ?? [])].join("|");
}

function behaviourOf(dialect: Dialect, extensions: Switches): Behaviour {
  let behaviour: Behaviour = dialect;
  for (const [name, change] of Object.entries(dialect.whenOn)) {
    if (extensions[name as Extension]) behaviour = { ...behaviour, ...change(behaviour) };
  }
  return behaviour;
}

function compile(
  dialect: Dialect,
  { extensions: changes, pandocCompat }: DialectOptions,
  isForLayout: boolean,
): CompiledSyntax {
  const names = [...(dialect.switches ?? []), ...dialect.extensions, ...Object.keys(changes ?? {})] as Extension[];
  const flags = names.map((name) => [name, changes?.[name] ?? dialect.extensions.includes(name)]);
  const extensions = Object.fromEntries(flags) as Switches;
  const blocks = selectRows(dialect.blocks, extensions);
  const parts = selectRows([...dialect.paragraphParts, ...(isForLayout ? dialect.keptLines : [])], extensions);
  const inlines = selectRows(dialect.inlines, extensions);
  return {
    ...dialect,
    ...behaviourOf(dialect, extensions),
    pandocCompat: pandocCompat === "3.7" ? "3.7" : "3.9",
    pandocRelease: pandocCompat,
    keeps: [...dialect.keeps, ...(isForLayout ? dialect.doubts : [])],
    extensions,
    blockRules: dispatchOf(blocks),
    paragraphPartRules: dispatchOf(parts),
    inlineRules: dispatchOf(inlines),
    blockStart: new RegExp(`[ \\t]*(?:${startPattern([...blocks, ...parts])})`, "my"),
    inlineStart: new RegExp(startPattern(inlines), "g"),
    parseInlines,
  };
}

// Compiling takes longer than parsing a small file. The memo holds nothing of any document.
const compiled = new WeakMap<Dialect, Map<string, Syntax>>();

/** The dialect with the options' changes, ready for the engines. */
export function syntaxOf(dialect: Dialect, options: DialectOptions, isForLayout = false): Syntax {
  const key = `${isForLayout} ${options.pandocCompat} ${options.extensions ? JSON.stringify(options.extensions) : ""}`;
  let byOptions = compiled.get(dialect);
  if (!byOptions) compiled.set(dialect, (byOptions = new Map<string, Syntax>()));
  let syntax = byOptions.get(key);
  if (!syntax) byOptions.set(key, (syntax = compile(dialect, options, isForLayout)));
  return syntax;
}

/** Whether the extension is on, and the dialect has a block for it. */
export function hasRuleFor(name: Extension, syntax: Syntax): boolean {
  return syntax.extensions[name] && (syntax as CompiledSyntax).blocks.some(({ needs }) => needs?.includes(name));
}
