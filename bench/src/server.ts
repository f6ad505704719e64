import { spawn } from "node:child_process";
import { once } from "node:events";
import { createMessageConnection, type PublishDiagnosticsParams, type WorkspaceEdit } from "vscode-languageserver/node";

/** Shorter than the default, to keep the run short. It is taken off each time. */
export const DEBOUNCE_MS = 25;

/** Runs inside the server, and tells its memory after a full collection. */
const MEMORY_PROBE = `process.on("message", () => { gc(); process.send(process.memoryUsage()); });`;

/** A running server with one document open. */
export class Server {
  private readonly child;
  private readonly connection;
  private version = 0;
  private onDiagnostics: ((count: number) => void) | undefined;

  constructor(
    private readonly uri: string,
    command: string[],
  ) {
    const [node, ...args] = command;
    const probe = ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(MEMORY_PROBE)}`];
    this.child = spawn(node!, [...probe, ...args], { stdio: ["pipe", "pipe", "inherit", "ipc"] });
    this.connection = createMessageConnection(this.child.stdout!, this.child.stdin!);
    this.connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
      if (params.version === this.version) this.onDiagnostics?.(params.diagnostics.length);
    });
    this.child.on("exit", (code) => code === 0 || process.exit(2));
    this.connection.listen();
  }

  /** Call it first, with the folder that the editor has open. */
  async initialize(rootUri: string | null): Promise<void> {
    const initializationOptions = { diagnosticsDelay: DEBOUNCE_MS, externalTools: false };
    await this.connection.sendRequest("initialize", {
      processId: null,
      rootUri,
      capabilities: {},
      initializationOptions,
    });
    await this.connection.sendNotification("initialized", {});
  }

  open(text: string): Promise<number> {
    return this.send("didOpen", { languageId: "markdown", text }, {});
  }

  /** Replaces the first `length` characters of a line. */
  edit(line: number, length: number, text: string): Promise<number> {
    const range = { start: { line, character: 0 }, end: { line, character: length } };
    return this.send("didChange", {}, { contentChanges: [{ range, text }] });
  }

  /** Resolves with the number of files that the move would change. */
  async move(oldUri: string, newUri: string): Promise<number> {
    const params = { files: [{ oldUri, newUri }] };
    const edit = await this.connection.sendRequest<WorkspaceEdit | null>("workspace/willRenameFiles", params);
    return Object.keys(edit?.changes ?? {}).length;
  }

  async memory(): Promise<NodeJS.MemoryUsage> {
    this.child.send("measure");
    return ((await once(this.child, "message")) as [NodeJS.MemoryUsage])[0];
  }

  async stop(): Promise<void> {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
  }

  /** Resolves with the number of diagnostics for the new version. */
  private send(method: string, fields: object, params: object): Promise<number> {
    const textDocument = { uri: this.uri, version: ++this.version, ...fields };
    void this.connection.sendNotification(`textDocument/${method}`, { textDocument, ...params });
    return new Promise((settle) => (this.onDiagnostics = settle));
  }
}

/** The milliseconds that some work takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
