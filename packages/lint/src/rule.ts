import type { Block, Document, Extension, Flavor } from "@mdfix/core";
import type { Fix, Severity } from "./diagnostic";
import type { LintDialect } from "./dialects/dialect";
import type { Speller } from "./speller";
import type { DocumentIndex, Span } from "./symbols/types";
import type { Scope } from "./workspace/scope";

/** Lists a document's broken tables, as `findBrokenTables` of `@mdfix/tables` does. */
export type BrokenTableFinder = (document: Document) => readonly {
  readonly blocks: readonly Block[];
  readonly message: string;
  readonly mended: string | undefined;
  readonly lacksDelimiter?: boolean;
}[];

interface Details<Code extends string> {
  /** Default: the rule's first code. */
  readonly code?: Code;
  readonly help?: string | undefined;
  readonly notes?: readonly { readonly at: Span; readonly message: string }[];
  readonly fix?: Fix | undefined;
}

/** What a rule gets to check one document. */
export interface RuleContext<Code extends string> {
  readonly document: Document;
  readonly dialect: LintDialect;
  readonly index: DocumentIndex;
  readonly scope: Scope;
  readonly findBrokenTables: BrokenTableFinder | undefined;
  readonly crossrefPrefixes: readonly string[];
  readonly report: (at: Span, message: string, details?: Details<Code>) => void;
  readonly speller: Speller;
  /** Whether an ignore comment covers the offset for this rule. */
  readonly isIgnored: (offset: number) => boolean;
}

/** The questions that a dialect answers with yes or no. */
type Behaviour = { [Name in keyof LintDialect]-?: LintDialect[Name] extends boolean ? Name : never }[keyof LintDialect];

/** A check with its documentation. */
export interface Rule<Code extends string = string> {
  readonly name: string;
  /** What it finds, in one sentence. */
  readonly summary: string;
  /** Why that matters, and where the rule keeps quiet. Markdown. */
  readonly explanation: string;
  /** The codes of its findings. */
  readonly codes: Readonly<Record<Code, Severity>>;
  /** It runs only if one of these is on. */
  readonly requires?: readonly Extension[];
  /** It runs only where the renderer behaves so. */
  readonly where?: Behaviour;
  /** A rule of taste is off by default: `everywhere`, or `outsidePanache`, whose settings file switches it on. */
  readonly optIn?: "everywhere" | "outsidePanache";
  /** Whether `select` and `ignore` pass it by, so that only its own switch stops it. */
  readonly outlivesLists?: boolean;
  /** What its fix does, if it has one. */
  readonly fix?: string;
  /** A document that it reports, with the files around that. */
  readonly example: {
    readonly text: string;
    readonly flavor?: Flavor;
    readonly files?: Readonly<Record<string, string>>;
  };
  check(context: RuleContext<Code>): void;
}

/** Ties a rule's reports to its own `codes`, and then forgets their type. */
export function defineRule<Code extends string>(rule: Rule<Code>): Rule {
  return rule;
}
