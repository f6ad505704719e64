import { InputError } from "../../errors";
import type { Linter } from "./linter";

interface Message {
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  line?: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fix?: { range: [number, number]; text: string };
}

/** JavaScript and TypeScript, by the project's own ESLint settings. */
export const eslint: Linter = {
  commands: ["eslint"],
  languages: ["javascript", "typescript", "jsx", "tsx"],
  args: (file) => ["--format", "json", "--stdin", "--stdin-filename", file],
  read: ({ stdout }, code) =>
    (JSON.parse(stdout) as { messages: Message[] }[])
      .flatMap(({ messages }) => messages)
      .map(({ ruleId, severity, message, line, column, endLine, endColumn, fix }) => {
        // The settings ignore the file, or do not cover it.
        if (!line) throw new InputError(message);
        return {
          start: code.offsetAt(line, column, "utf16"),
          end: code.offsetAt(endLine ?? line, endColumn ?? column, "utf16"),
          code: ruleId ?? "eslint",
          severity: severity === 2 ? "error" : "warning",
          message,
          edits: fix && [{ start: fix.range[0], end: fix.range[1], text: fix.text }],
        };
      }),
};
