import { type Document, parse, type ParseOptions } from "@mdfix/core";
import { conflictIn, flavorOfPath, Ranges, type Syntax } from "@mdfix/core/internal";
import { type RuleSelection, runs, severityOf } from "./control/selection";
import { silencerOf } from "./control/silenced";
import { byPlace, type Diagnostic, type Fix, locate } from "./diagnostic";
import { dialectOf } from "./dialects";
import type { BrokenTableFinder, Rule, RuleContext } from "./rule";
import { RULES } from "./rules";
import { Speller } from "./speller";
import { indexDocument } from "./symbols/index-document";
import { outdentedChunks } from "./symbols/outdented-chunks";
import type { DocumentIndex } from "./symbols/types";
import { Scope } from "./workspace/scope";
import type { Workspace as PublicWorkspace } from "./workspace/public";
import type { Workspace } from "./workspace/workspace";

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** Which rules run, and what they need to know. */
export interface RuleOptions extends RuleSelection {
  /** With `["rec"]`, `@rec-ash` is a cross-reference and no citation. */
  crossrefPrefixes?: readonly string[];
  /** `findBrokenTables` of `@mdfix/tables`. Without it, the rule `broken-table` finds nothing. */
  findBrokenTables?: BrokenTableFinder;
}

/** How to read and check a document. */
export interface LintOptions extends ParseOptions, RuleOptions {
  /** The document's absolute path, with `/` between its names. Its extension, or else its site, gives the default flavor. */
  path?: string;
  /** The files around `path`. Without them, links to files, bibliography files and projects are not checked. */
  workspace?: PublicWorkspace;
}

/** The columns of Pandoc's text tables are told by their place, so no edit in one may change a length. */
function keepsColumns({ edits }: Fix, textTables: Ranges): boolean {
  return edits.every(({ start, end, text }) => text.length === end - start || !textTables.has(start));
}

function textTablesOf({ tables }: DocumentIndex): Ranges {
  return Ranges.of(
    tables.filter(({ block }) => block.kind === "textTable").map(({ block }) => [block.start, block.end]),
  );
}

const chosenRules = new WeakMap<RuleOptions, WeakMap<Syntax, readonly Rule[]>>();

/** The rules that are switched on and apply to the document. The documents of a run share the answer. */
function rulesFor(document: Document, options: RuleOptions): readonly Rule[] {
  const { syntax } = document;
  let bySyntax = chosenRules.get(options);
  if (!bySyntax) chosenRules.set(options, (bySyntax = new WeakMap()));
  if (!bySyntax.has(syntax)) {
    const applies = ({ requires, where }: Rule): boolean =>
      (!requires || requires.some((name) => syntax.extensions[name])) &&
      (!where || Boolean(dialectOf(document)[where]));
    bySyntax.set(
      syntax,
      RULES.filter((rule) => applies(rule) && runs(rule, options)),
    );
  }
  return bySyntax.get(syntax)!;
}

/** `lint` for a document that is indexed already. `options` must not change once it has been passed. */
export function lintScope(scope: Scope, options: RuleOptions = {}): Diagnostic[] {
  const { index } = scope;
  const { document } = index;
  if (scope.page?.isTemplate) return [];
  const { findBrokenTables, crossrefPrefixes = [] } = options;
  const dialect = dialectOf(document);
  const isSilenced = silencerOf(document);
  const hiddenCode = outdentedChunks(index);
  const textTables = textTablesOf(index);
  // A fix would mix the two sides of a merge.
  const mayFix = !conflictIn(document);
  const diagnostics: Diagnostic[] = [];

  for (const rule of rulesFor(document, options)) {
    const report: RuleContext<string>["report"] = (at, message, details = {}) => {
      const { code = Object.keys(rule.codes)[0]!, help, notes, fix } = details;
      const severity = severityOf(rule, code, options);
      if (!severity || hiddenCode.has(at.start) || index.isData(at.start) || isSilenced(at.start, rule.name, code))
        return;
      const { start, end, line, column, endLine, endColumn } = locate(document, at);
      const found: Writable<Diagnostic> = {
        rule: rule.name,
        code,
        severity,
        message,
        start,
        end,
        line,
        column,
        endLine,
        endColumn,
      };
      if (help) found.help = help;
      if (notes) found.notes = notes.map((note) => ({ message: note.message, ...locate(document, note.at) }));
      if (fix && mayFix && keepsColumns(fix, textTables)) found.fix = fix;
      diagnostics.push(found);
    };
    const isIgnored = (offset: number): boolean => isSilenced(offset, rule.name);
    const speller = new Speller();
    rule.check({
      document,
      dialect,
      index,
      scope,
      findBrokenTables,
      crossrefPrefixes,
      report,
      isIgnored,
      speller,
    });
  }
  return diagnostics.sort(byPlace);
}

/** Checks a document, and returns the findings in the order of their places. */
export function lint(text: string, options: LintOptions = {}): Diagnostic[] {
  const { path } = options;
  const workspace = options.workspace as Workspace | undefined;
  const page = path === undefined ? undefined : workspace?.pageAt(path);
  const flavor = options.flavor ?? flavorOfPath(path ?? "") ?? page?.site?.flavor;
  const document = parse(text, {
    ...options,
    flavor,
    extensions: { ...page?.site?.extensions, ...options.extensions },
  });
  return lintScope(new Scope(indexDocument(document, page?.rules), path, workspace), { ...options });
}
