import type { Diagnostic } from "@mdfix/lint";
import { toProtocolDiagnostic } from "../features/diagnostics";
import type { Board } from "./board";
import type { Consent } from "./consent";
import { messageOf, type Messages } from "./messages";
import type { OpenDocument } from "./open-document";

/** How long an editor that can ask only once waits for external linters. */
const LINTER_PATIENCE_MS = 5000;

/** Posts each document's diagnostics, always for its newest text. */
export class Publisher {
  private readonly timers = new Map<OpenDocument, ReturnType<typeof setTimeout>>();
  /** The requests that wait for a document's timer. */
  private readonly waiting = new Map<OpenDocument, (() => void)[]>();
  /** The runs of external linters that have not ended. */
  private readonly runs = new Map<OpenDocument, Promise<void>>();
  private readonly shown = new Set<OpenDocument>();

  constructor(
    private readonly board: Board,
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
      this.post(document, document.findings);
      this.lintCode(document);
    } catch (error) {
      this.messages.fail(`${document.path ?? document.text.uri} could not be checked: ${messageOf(error)}`);
      this.withdraw(document);
    }
    this.wake(document);
  }

  /** Shows some of the findings at once, and all of them when the editor has had time to take these. */
  publishEarly(document: OpenDocument, findings: readonly Diagnostic[]): void {
    if (this.board.hasOneChance) return this.publishNow(document);
    this.post(document, findings);
    setTimeout(() => this.shown.has(document) && this.publishAgain(document), this.delay);
  }

  withdraw(document: OpenDocument): void {
    this.cancel(document);
    this.shown.delete(document);
    this.board.clear(document.text.uri);
    this.wake(document);
  }

  /** Resolves when the board is up to date. Editors pull at each keystroke, so they too wait for the pause. */
  async settle(document: OpenDocument): Promise<void> {
    if (this.timers.has(document)) {
      if (!this.waiting.has(document)) this.waiting.set(document, []);
      await new Promise<void>((resolve) => this.waiting.get(document)!.push(resolve));
    }
    const run = this.board.hasOneChance ? this.runs.get(document) : undefined;
    if (run) await Promise.race([run, new Promise((resolve) => setTimeout(resolve, LINTER_PATIENCE_MS))]);
  }

  private post(document: OpenDocument, findings: readonly Diagnostic[]): void {
    const { text } = document;
    this.board.post(
      text.uri,
      text.version,
      findings.map((finding) => toProtocolDiagnostic(finding, text)),
    );
    this.shown.add(document);
  }

  private cancel(document: OpenDocument): void {
    clearTimeout(this.timers.get(document));
    this.timers.delete(document);
  }

  private wake(document: OpenDocument): void {
    for (const resolve of this.waiting.get(document) ?? []) resolve();
    this.waiting.delete(document);
  }

  /** One run at a time for each document, so that typing does not pile up processes. */
  private lintCode(document: OpenDocument): void {
    if (this.runs.has(document)) return;
    const { analysis } = document;
    const { lintCode } = analysis.settings;
    if (!lintCode || analysis.codeFindings) return;
    const run = lintCode(analysis.document, this.messages.warn, this.consent.allows)
      .catch((error) => {
        this.messages.fail(`the external linters failed: ${messageOf(error)}`);
        return [];
      })
      .then((findings) => {
        analysis.codeFindings = findings;
        this.runs.delete(document);
        // If the text has changed meanwhile, this starts the run that was left out.
        if (this.shown.has(document) && !this.timers.has(document)) this.publishNow(document);
        return this.runs.get(document);
      });
    this.runs.set(document, run);
  }
}
