import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What the user is told. A cause that comes up at each keystroke or save is told once. */
export class Messages {
  private readonly told = new Set<string>();

  constructor(private readonly connection: Connection) {}

  readonly log = (message: string): void => {
    if (this.isNew(message)) this.connection.console.warn(message);
  };

  readonly inform = (message: string): void => this.show(MessageType.Info, message);

  readonly warn = (message: string): void => this.show(MessageType.Warning, message);

  /** For what is news each time that it happens. */
  warnAgain(message: string): void {
    this.withdraw(message);
    this.warn(message);
  }

  fail(message: string): void {
    this.show(MessageType.Error, message);
  }

  /** The cause is gone, so it is news if it comes back. */
  withdraw(message: string): void {
    this.told.delete(message);
  }

  private show(type: MessageType, message: string): void {
    if (!this.isNew(message)) return;
    // The library's own `showErrorMessage` is a request, for which some editors wait on a key press.
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: `mdfix: ${message}` });
  }

  private isNew(message: string): boolean {
    return this.told.size < this.told.add(message).size;
  }
}
