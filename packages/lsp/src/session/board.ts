import {
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
  DiagnosticRefreshRequest,
  type DocumentDiagnosticReport,
  type PreviousResultId,
  type WorkspaceDiagnosticReport,
} from "vscode-languageserver";

/** The diagnostics of one file. */
interface Report {
  /** Absent for a file that is not an open document. */
  readonly version: number | undefined;
  readonly items: Diagnostic[];
  readonly json: string;
  /** It changes when the items do. */
  readonly resultId: string;
}

const NOTHING: Report = { version: undefined, items: [], json: "[]", resultId: "none" };

/** What the editor is to show. It is pushed, unless the editor pulls it. */
export class Board {
  /** Whether the editor pulls, and cannot be told to pull again. */
  readonly hasOneChance: boolean;
  private readonly pullsDocuments: boolean;
  /** No capability tells this, so project files are pushed until the editor first asks for them. */
  private pullsWorkspace = false;
  private readonly reports = new Map<string, Report>();
  private resultCount = 0;

  constructor(
    private readonly connection: Connection,
    client: ClientCapabilities,
  ) {
    this.pullsDocuments = client.textDocument?.diagnostic !== undefined;
    this.hasOneChance = this.pullsDocuments && !client.workspace?.diagnostics?.refreshSupport;
  }

  has(uri: string): boolean {
    return this.reports.has(uri);
  }

  post(uri: string, version: number | undefined, items: Diagnostic[]): void {
    const last = this.reports.get(uri);
    const json = JSON.stringify(items);
    const isSame = last?.json === json;
    if (isSame && last.version === version) return;
    this.reports.set(uri, { version, items, json, resultId: isSame ? last.resultId : String(++this.resultCount) });
    if (this.isPushed(version)) void this.connection.sendDiagnostics({ uri, version, diagnostics: items });
    // The editor asks by itself only after an edit.
    else if (version === undefined || version === last?.version) this.askToPull();
  }

  clear(uri: string): void {
    const last = this.reports.get(uri);
    this.reports.delete(uri);
    if (!last) return;
    if (this.isPushed(last.version)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    else if (last.version === undefined) this.askToPull();
  }

  /** The answer to `textDocument/diagnostic`. */
  pull(uri: string, knownResultId: string | undefined): DocumentDiagnosticReport {
    const { resultId, items } = this.reports.get(uri) ?? NOTHING;
    return resultId === knownResultId ? { kind: "unchanged", resultId } : { kind: "full", resultId, items };
  }

  /** The answer to `workspace/diagnostic`. */
  pullAll(known: readonly PreviousResultId[]): WorkspaceDiagnosticReport {
    for (const [uri, { version }] of this.pullsWorkspace ? [] : this.reports) {
      if (version === undefined) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    this.pullsWorkspace = true;
    const resultIds = new Map(known.map(({ uri, value }) => [uri, value]));
    const items = [...new Set([...this.reports.keys(), ...resultIds.keys()])].map((uri) => ({
      ...this.pull(uri, resultIds.get(uri)),
      uri,
      version: this.reports.get(uri)?.version ?? null,
    }));
    return { items };
  }

  private isPushed(version: number | undefined): boolean {
    return version === undefined ? !this.pullsWorkspace : !this.pullsDocuments;
  }

  private askToPull(): void {
    if (this.pullsDocuments && !this.hasOneChance) {
      this.connection.sendRequest(DiagnosticRefreshRequest.type).catch(() => {});
    }
  }
}
