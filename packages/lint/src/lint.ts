import { parse, type ParseOptions } from "@mdfix/core";
import { flavorOfPath, ignoredRanges, Ranges } from "@mdfix/core/internal";
import { byPlace, type Diagnostic, locate } from "./diagnostic";
import type { BrokenTableFinder, RuleContext } from "./rule";
import { RULES } from "./rules";
import { Speller } from "./speller";
import { indexDocument } from "./symbols/index-document";
import { Scope } from "./workspace/scope";
import type { Workspace as PublicWorkspace } from "./workspace/public";
import type { Workspace } from "./workspace/workspace";

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** Which rules run. */
interface RuleOptions {
  /** `false` switches off a rule, or one of its codes. All are on by default. */
  rules?: Readonly<Record<string, boolean | undefined>>;
  /** `findBrokenTables` of `@mdfix/tables`. Without it, the rule `broken-table` finds nothing. */
  findBrokenTables?: BrokenTableFinder;
}

/** How to read and check a document. */
export interface LintOptions extends ParseOptions, RuleOptions {
  /** The document's absolute path, with `/` between its names. Its extension gives the default flavor. */
  path?: string;
  /** The files around `path`. Without them, links to files, bibliography files and projects are not checked. */
  workspace?: PublicWorkspace;
}

/** `lint` for a document that is indexed already. */
export function lintScope(scope: Scope, { rules = {}, findBrokenTables }: RuleOptions = {}): Diagnostic[] {
  const { index } = scope;
  const { document } = index;
  const ignored = Ranges.of(ignoredRanges(document, "lint"));
  const isIgnored = (offset: number): boolean => ignored.has(offset);
  const diagnostics: Diagnostic[] = [];

  for (const rule of RULES) {
    if (rules[rule.name] === false || rule.requires?.every((name) => !document.syntax.extensions[name])) continue;
    const report: RuleContext<string>["report"] = (at, message, details = {}) => {
      const { code = Object.keys(rule.codes)[0]!, help, notes, fix } = details;
      if (rules[code] === false || isIgnored(at.start)) return;
      const { start, end, line, column, endLine, endColumn } = locate(document, at);
      const severity = rule.codes[code]!;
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
      if (fix) found.fix = fix;
      diagnostics.push(found);
    };
    rule.check({ document, index, scope, findBrokenTables, report, isIgnored, speller: new Speller() });
  }
  return diagnostics.sort(byPlace);
}

/** Checks a document, and returns the findings in the order of their places. */
export function lint(text: string, options: LintOptions = {}): Diagnostic[] {
  const { path, workspace, flavor = flavorOfPath(path ?? "") } = options;
  return lintScope(
    new Scope(indexDocument(parse(text, { ...options, flavor })), path, workspace as Workspace | undefined),
    options,
  );
}
