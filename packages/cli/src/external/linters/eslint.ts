import { InputError } from "../../errors";
import { claims, type Linter } from "./linter";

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

const claimOf = claims({
  unused: /no-unused-(?:vars|imports)$/,
  undefined: /no-undef$/,
  redeclared:
    /no-redeclare$|no-duplicate-imports$|\/no-duplicates$|^Parsing error: .*(?:already been declared|[Dd]uplicate export|one default export)/,
  other: /(?:^|\/)(?:consistent-type-imports|no-unused-modules)$/,
});

/** JavaScript and TypeScript, by the project's own ESLint settings. */
export const eslint: Linter = {
  commands: ["eslint"],
  languages: ["javascript", "typescript", "jsx", "tsx"],
  args: ["--format", "json"],
  pipeArgs: (file) => ["--stdin", "--stdin-filename", file],
  settingsFiles: ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`),
  readsProjectCode: true,
  read: ({ stdout }, code) =>
    (JSON.parse(stdout) as { messages: Message[] }[])
      .flatMap(({ messages }) => messages)
      .map(({ ruleId, severity, message, line, column, endLine, endColumn, fix }) => {
        // The settings ignore the file, or do not cover it.
        if (!line) throw new InputError(message);
        // Code that the linter does not see may assign to a variable at the top level.
        const isAboutGlobal =
          ruleId === "prefer-const" && /^\S/.test(code.text.charAt(code.offsetAt(line, 1, "utf16")));
        return {
          start: code.offsetAt(line, column, "utf16"),
          end: code.offsetAt(endLine ?? line, endColumn ?? column, "utf16"),
          code: ruleId ?? "eslint",
          severity: severity === 2 ? "error" : "warning",
          message,
          claim: isAboutGlobal ? "other" : claimOf(ruleId ?? message),
          edits: fix && [{ start: fix.range[0], end: fix.range[1], text: fix.text }],
        };
      }),
};
