import type { Connection } from "vscode-languageserver";

const YES = { title: "Run it" };
const NO = { title: "Do not run it" };

/** Whether a program that a project chose may start although the user has only opened a file. */
export class Consent {
  private readonly answers = new Map<string, Promise<boolean>>();

  /** With `isGiven`, the editor has answered for every program. */
  constructor(
    private readonly connection: Connection,
    private readonly isGiven: boolean,
  ) {}

  /** Asks once in a session for each description, so that a changed command is asked about again. */
  readonly allows = (program: string): Promise<boolean> => {
    if (this.isGiven) return Promise.resolve(true);
    if (!this.answers.has(program)) this.answers.set(program, this.ask(program));
    return this.answers.get(program)!;
  };

  private async ask(program: string): Promise<boolean> {
    const message = `mdfix: check code blocks with ${program}? Agree only if you trust this project.`;
    const answer = await this.connection.window.showWarningMessage(message, YES, NO).catch(() => null);
    return answer?.title === YES.title;
  }
}
