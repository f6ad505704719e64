import type { Host } from "@mdfix/lint";
import { Workspace } from "@mdfix/lint/internal";
import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { ServerHost } from "../host";
import type { Publisher } from "./publisher";
import { OpenDocument } from "./open-document";
import { uriOfPath } from "./protocol";
import type { Settings } from "./settings";

/** How many files a request may look at for changes. A large site is left to the next full check. */
const MAX_GLANCED_FILES = 200;
const MAX_READS_AT_FIRST = 300;

/** The open documents, and what they have read of the files around them. A buffer hides the file below it. */
export class Session {
  /** The folders that the editor has open. */
  folders: string[] = [];
  private readonly byUri = new Map<string, OpenDocument>();
  private readonly byPath = new Map<string, OpenDocument>();
  /** Each path that the workspace has read, with its stamp at that time. */
  private readonly stamps = new Map<string, string | undefined>();
  private readsLeft = Infinity;
  readonly workspace: Workspace;

  /** The files as the user sees them now. Reading them here leaves no trace. */
  readonly files: Required<Host> = {
    readFile: (path) => this.byPath.get(path)?.text.getText() ?? this.host.readFile(path),
    readFolder: (path) => this.host.readFolder(path),
    parseOptionsFor: (path) => this.settings.peek(path).parseOptions,
  };

  constructor(
    readonly host: ServerHost,
    readonly settings: Settings,
    private readonly publisher: Publisher,
  ) {
    const stamped = (path: string): string => {
      if (this.stamps.has(path)) return path;
      if (this.readsLeft-- <= 0) throw new Error("Too many files to read at once");
      this.stamps.set(path, host.stampOf(path));
      return path;
    };
    this.workspace = new Workspace({
      readFile: (path) => this.files.readFile(stamped(path)),
      readFolder: (path) => host.readFolder(stamped(path)),
      parseOptionsFor: (path) => settings.of(path).parseOptions,
    });
  }

  /** The open Markdown documents. */
  get documents(): OpenDocument[] {
    return [...this.byUri.values()].filter(({ isMarkdown }) => isMarkdown);
  }

  /** The paths of all open files. */
  get openPaths(): string[] {
    return [...this.byPath.keys()];
  }

  documentAt(uri: string): OpenDocument | undefined {
    const document = this.byUri.get(uri);
    return document?.isMarkdown ? document : undefined;
  }

  versionOf(uri: string): number | undefined {
    return this.byUri.get(uri)?.text.version;
  }

  bufferOf(path: string): TextDocument | undefined {
    return this.byPath.get(path)?.text;
  }

  /** An editor knows an open file only by its own spelling of the URI. */
  uriOf(path: string): string {
    return this.bufferOf(path)?.uri ?? uriOfPath(path);
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    this.close(uri);
    const buffer = TextDocument.create(uri, languageId, version, text);
    const document = new OpenDocument(
      buffer,
      this.folders[0] ?? this.host.workingFolder,
      this.settings,
      this.workspace,
    );
    this.byUri.set(uri, document);
    if (document.path !== undefined) this.byPath.set(document.path, document);
    this.glance();
    // Most files are opened as they are on disk, and then all that is known of them holds.
    const { path } = document;
    if (path !== undefined && this.stamps.has(path) && this.workspace.read(path) !== text) this.forget([path]);
    if (document.isMarkdown) this.publishFirst(document);
  }

  /** A dead route can take every page of a site to tell. The other findings do not wait for that. */
  private publishFirst(document: OpenDocument): void {
    const isSlow = this.withFewReads(() => document.findings) === undefined;
    const early = isSlow ? this.withFewReads(() => document.findingsWithoutLinks) : undefined;
    if (early) this.publisher.publishEarly(document, early);
    else this.publisher.publishNow(document);
  }

  /** Nothing if the work needs many files that have not been read yet, or fails. */
  private withFewReads<Result>(work: () => Result): Result | undefined {
    this.readsLeft = MAX_READS_AT_FIRST;
    try {
      return work();
    } catch {
      return undefined;
    } finally {
      this.readsLeft = Infinity;
    }
  }

  change(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const document = this.byUri.get(uri);
    if (!document) return;
    if (document.isMarkdown) this.publisher.publishSoon(document);
    document.forgetText();
    TextDocument.update(document.text, changes, version);
    const { path, isMarkdown } = document;
    if (path === undefined || !this.stamps.has(path)) return;
    if (!isMarkdown) return this.forget([path]);
    this.workspace.forgetEdited(path);
    this.checkAllAgain();
  }

  close(uri: string): void {
    const document = this.byUri.get(uri);
    if (!document) return;
    this.byUri.delete(uri);
    if (document.path !== undefined) this.byPath.delete(document.path);
    document.forgetText();
    if (document.isMarkdown) this.publisher.withdraw(document);
    if (document.path !== undefined && this.stamps.has(document.path)) this.forget([document.path]);
    if (this.byUri.size > 0) return;
    this.workspace.forget();
    this.stamps.clear();
    this.settings.clear();
  }

  /** Looks for changed settings and files. Not every editor reports them, and none does outside its folders. */
  refresh(): void {
    const changed = this.settings.reload();
    for (const [path, stamp] of this.stamps) if (this.host.stampOf(path) !== stamp) changed.push(path);
    if (changed.length > 0) this.forget(changed);
  }

  /** As much of `refresh` as each keystroke can afford. */
  glance(): void {
    if (this.stamps.size <= MAX_GLANCED_FILES) return this.refresh();
    const changed = this.settings.reload(this.documents.map(({ settingsPath }) => settingsPath));
    if (changed.length === 0) return;
    this.forget(changed);
    this.refresh();
  }

  private forget(paths: readonly string[]): void {
    for (const path of paths) {
      this.stamps.delete(path);
      this.workspace.forget(path);
    }
    this.checkAllAgain();
  }

  private checkAllAgain(): void {
    for (const document of this.documents) {
      document.forgetSurroundings();
      this.publisher.publishAgain(document);
    }
  }
}
