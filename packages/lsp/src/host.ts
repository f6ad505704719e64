import type { Document, Options, ParseOptions } from "@mdfix/core";
import type { Diagnostic, Host, LintOptions } from "@mdfix/lint";

/** Lines from 1, both ends included. */
export type LineRange = NonNullable<Options["range"]>;

/** What can be done to one table. */
export type TableAction = "repair" | "convertHtml" | "wrap" | "unwrap";

/** How one document is read, checked and changed. */
export interface DocumentSettings {
  /** Any text that changes when these settings do. */
  readonly fingerprint: string;
  readonly parseOptions: ParseOptions;
  /** Absent if the document is not to be linted. */
  readonly lint?: Pick<LintOptions, "rules" | "findBrokenTables">;
  /**
   * Runs external linters. Their findings are shown when they come, and hold nothing up. Before it starts a program
   * that a project chose, it describes that to `mayRun`, which may ask the user.
   */
  readonly lintCode?: (
    document: Document,
    warn: (message: string) => void,
    mayRun?: (program: string) => Promise<boolean>,
  ) => Promise<readonly Diagnostic[]>;
  /** Absent if the document is not to be formatted. It tells `inform` of each program that it starts. */
  readonly format?: (
    text: string,
    range: LineRange | undefined,
    warn: (message: string) => void,
    inform?: (message: string) => void,
  ) => Promise<string>;
  /** Returns the text with the action done to the tables in `range`. */
  readonly editTables?: (action: TableAction, text: string, range: LineRange) => string;
}

/** What the server tells the reader of settings. */
interface SettingsRequest {
  /** False in a workspace that the user does not trust. */
  readonly externalTools: boolean;
  /** Writes to the editor's log. */
  readonly log: (message: string) => void;
}

/** A fault in a settings file. Lines and columns count from 1. */
export interface SettingsProblem {
  readonly path: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** Where a document's settings come from. */
interface SettingsOrigin {
  /** Why its flavor applies. */
  readonly reason?: string | undefined;
  /** The generator that builds it, and the file by which that was found. */
  readonly site?: { readonly name: string; readonly file?: string | undefined } | undefined;
  readonly file?: string | undefined;
}

/** All that the server knows of the world. Paths are absolute, with `/` between their names on every system. */
export interface ServerHost extends Pick<Host, "readFile" | "readFolder"> {
  /** Where an untitled document lies when the editor has no folder open. */
  readonly workingFolder: string;
  /** Any text that changes when the file does, or the names in the folder. Nothing if there is no such path. */
  stampOf(path: string): string | undefined;
  /** The Markdown files in and below a folder. */
  findDocuments(folder: string): readonly string[];
  /** Reads the settings anew. The lookup throws where they are broken, and the error's message is shown. */
  loadSettings(request: SettingsRequest): (path: string) => DocumentSettings;
  /** The faults in the settings of these documents, to be shown on the files that hold them. */
  findSettingsProblems?(paths: readonly string[]): readonly SettingsProblem[];
  /** For the editor's status bar. */
  explainSettings?(path: string): SettingsOrigin;
}
