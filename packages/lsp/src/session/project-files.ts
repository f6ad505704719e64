import { parse } from "@mdfix/core";
import {
  folderOf,
  indexDocument,
  isProjectFile,
  joinPath,
  lintProjectFile,
  projectFilesOf,
  Scope,
} from "@mdfix/lint/internal";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { toProtocolDiagnostic } from "../features/diagnostics";
import type { SettingsProblem } from "../host";
import type { Board } from "./board";
import type { Session } from "./session";

/** A problem without a column is about its whole line. */
function diagnosticOf({ line = 1, column, severity, message }: SettingsProblem, source: string): Diagnostic {
  const text = source.replace(/^\uFEFF/, "").split(/\r\n?|\n/)[line - 1] ?? "";
  const start = column === undefined ? Math.max(0, text.search(/\S/)) : column - 1;
  return {
    range: {
      start: { line: line - 1, character: start },
      end: { line: line - 1, character: Math.max(start, text.trimEnd().length) },
    },
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "mdfix",
    code: "invalid-settings",
    message,
  };
}

/** Shows the faults of settings and project files on those files, open or not. */
export class ProjectFiles {
  private shown = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly board: Board,
  ) {}

  /** Checks the files that bear on an open file, or on the top of one of the editor's folders. */
  publish(): void {
    const { session } = this;
    const byUri = new Map<string, Map<string, Diagnostic>>();
    const add = (path: string, diagnostic: Diagnostic): void => {
      const uri = session.uriOf(path);
      byUri.set(uri, (byUri.get(uri) ?? new Map<string, Diagnostic>()).set(JSON.stringify(diagnostic), diagnostic));
    };

    const folders = new Set([...session.folders, ...session.openPaths.map(folderOf)]);
    const pages = [...folders].map((folder) => joinPath(folder, "untitled.qmd"));
    for (const problem of session.host.findSettingsProblems?.(pages) ?? []) {
      add(problem.path, diagnosticOf(problem, session.host.readFile(problem.path) ?? ""));
    }
    for (const path of this.projectFilesAround(pages)) {
      const { lint } = session.settings.peek(path);
      const source = session.workspace.read(path);
      if (!lint || source === undefined) continue;
      const findings = session.workspace.remember(path, `findings ${JSON.stringify(lint)}`, () =>
        lintProjectFile(source, lint),
      );
      const text = TextDocument.create(session.uriOf(path), "yaml", 0, source);
      for (const finding of findings) add(path, toProtocolDiagnostic(finding, text));
    }

    for (const uri of this.shown) if (!byUri.has(uri)) this.board.clear(uri);
    for (const [uri, diagnostics] of byUri) this.board.post(uri, undefined, [...diagnostics.values()]);
    this.shown = new Set(byUri.keys());
  }

  private projectFilesAround(pages: readonly string[]): Set<string> {
    const { documents, openPaths, workspace } = this.session;
    const blank = indexDocument(parse("", { flavor: "quarto" }));
    const scopes = [...documents.map(({ scope }) => scope), ...pages.map((page) => new Scope(blank, page, workspace))];
    return new Set([...scopes.flatMap(projectFilesOf), ...openPaths.filter(isProjectFile)]);
  }
}
