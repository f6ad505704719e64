import { parse, type ParseOptions } from "@mdfix/core";
import { ignoredRanges, Ranges } from "@mdfix/core/internal";
import { byPlace, type Diagnostic, locate } from "./diagnostic";
import type { BrokenTableFinder, RuleContext } from "./rule";
import { RULES } from "./rules";
import { Speller } from "./speller";
import { indexDocument } from "./symbols/index-document";
import { Scope } from "./workspace/scope";
import { flavorOfPath, type Workspace } from "./workspace/workspace";

/** Which rules run. */
export interface RuleOptions {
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
  workspace?: Workspace;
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
      diagnostics.push({
        rule: rule.name,
        code,
        severity: rule.codes[code]!,
        message,
        ...locate(document, at),
        ...(help && { help }),
        ...(notes && { notes: notes.map((note) => ({ message: note.message, ...locate(document, note.at) })) }),
        ...(fix && { fix }),
      });
    };
    rule.check({ document, index, scope, findBrokenTables, report, isIgnored, speller: new Speller() });
  }
  return diagnostics.sort(byPlace);
}

/** Checks a document, and returns the findings in the order of their places. */
export function lint(text: string, options: LintOptions = {}): Diagnostic[] {
  const { path, workspace, flavor = flavorOfPath(path ?? "") } = options;
  return lintScope(new Scope(indexDocument(parse(text, { ...options, flavor })), path, workspace), options);
}
