import type { Connection } from "vscode-languageserver";
import { toProtocolDiagnostic } from "../features/diagnostics";
import type { Consent } from "./consent";
import { messageOf, type Messages } from "./messages";
import type { OpenDocument } from "./open-document";

/** Sends each document's diagnostics, always for its newest text. */
export class Publisher {
  private readonly timers = new Map<OpenDocument, ReturnType<typeof setTimeout>>();
  /** The documents for which external linters are running. */
  private readonly busy = new Set<OpenDocument>();
  /** What the editor shows for each open document, as JSON. */
  private readonly shown = new Map<OpenDocument, string>();

  constructor(
    private readonly connection: Connection,
    private readonly messages: Messages,
    private readonly consent: Consent,
    private readonly delay: number,
  ) {}

  /** Waits for a pause in the typing. */
  publishSoon(document: OpenDocument): void {
    this.cancel(document);
    this.publishAgain(document);
  }

  /** Unlike an edit, a busy folder must not put off what is due. */
  publishAgain(document: OpenDocument): void {
    if (this.timers.has(document)) return;
    const timer = setTimeout(() => this.publishNow(document), this.delay);
    this.timers.set(document, timer);
  }

  publishNow(document: OpenDocument): void {
    this.cancel(document);
    try {
      this.send(document);
      void this.lintCode(document);
    } catch (error) {
      this.messages.fail(`${document.path ?? document.text.uri} could not be checked: ${messageOf(error)}`);
      this.withdraw(document);
    }
  }

  withdraw(document: OpenDocument): void {
    this.cancel(document);
    this.shown.delete(document);
    void this.connection.sendDiagnostics({ uri: document.text.uri, diagnostics: [] });
  }

  private cancel(document: OpenDocument): void {
    clearTimeout(this.timers.get(document));
    this.timers.delete(document);
  }

  private send(document: OpenDocument): void {
    const { text, findings } = document;
    const diagnostics = findings.map((finding) => toProtocolDiagnostic(finding, text));
    const params = { uri: text.uri, version: text.version, diagnostics };
    const json = JSON.stringify(params);
    if (this.shown.get(document) !== json) void this.connection.sendDiagnostics(params);
    this.shown.set(document, json);
  }

  /** One run at a time for each document, so that typing does not pile up processes. */
  private async lintCode(document: OpenDocument): Promise<void> {
    if (this.busy.has(document)) return;
    const { analysis } = document;
    const { lintCode } = analysis.settings;
    if (!lintCode || analysis.codeFindings) return;
    this.busy.add(document);
    try {
      analysis.codeFindings = await lintCode(analysis.index.document, this.messages.warn, this.consent.allows);
    } catch (error) {
      analysis.codeFindings = [];
      this.messages.fail(`the external linters failed: ${messageOf(error)}`);
    }
    this.busy.delete(document);
    // If the text has changed meanwhile, this starts the run that was left out.
    if (this.shown.has(document) && !this.timers.has(document)) this.publishNow(document);
  }
}
