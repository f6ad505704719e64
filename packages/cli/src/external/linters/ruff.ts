import { claims, type Linter } from "./linter";

interface Range {
  location: { row: number; column: number };
  end_location: { row: number; column: number };
}

interface Message extends Range {
  code: string | null;
  message: string;
  fix: { applicability: string; message: string | null; edits: (Range & { content: string })[] } | null;
}

/** Joining causes these: imports below other code, and runs of blank lines. */
const CAUSED_BY_JOINING = ["E303", "E402"];

/** A notebook's cell shows the value of its last expression, and may `await` outside a function. */
const FINE_IN_A_CELL = /^(?:B01[58]|F704|PLE1142)$/;

const claimOf = claims({
  unused: /^(?:F401|PYI0(?:18|46|47|49))$/,
  undefined: /^F82[12]$/,
  redeclared: /^F(?:404|811)$/,
  // These rename an import, or hide it from the running program.
  other: /^(?:ICN001|PLC0414|PYI025|TCH?00[1-3])$/,
});

/** A linter for Python, with the fixes that it calls safe. */
export const ruff: Linter = {
  commands: ["ruff"],
  languages: ["python"],
  args: ["check", "--output-format=json", "--no-fix", "--no-cache"],
  pipeArgs: (file) => ["--stdin-filename", file, "-"],
  read({ stdout }, code) {
    const spanOf = ({ location, end_location: end }: Range): { start: number; end: number } => ({
      start: code.offsetAt(location.row, location.column, "codePoint"),
      end: code.offsetAt(end.row, end.column, "codePoint"),
    });
    const isFineInItsCell = (message: Message): boolean =>
      FINE_IN_A_CELL.test(message.code ?? "") &&
      /^\{python/.test(code.blockAt(spanOf(message).start)?.info ?? "") &&
      /\S/.test(code.text.charAt(code.offsetAt(message.location.row, 1, "utf16")));
    return (JSON.parse(stdout) as Message[])
      .filter((message) => !CAUSED_BY_JOINING.includes(message.code ?? "") && !isFineInItsCell(message))
      .map(({ code: rule, message, fix, ...range }) => ({
        ...spanOf(range),
        code: rule ?? "invalid-syntax",
        severity: rule === null || rule === "invalid-syntax" ? "error" : "warning",
        message,
        help: fix?.message ?? undefined,
        claim: claimOf(rule ?? ""),
        edits: fix?.applicability === "safe" ? fix.edits.map((it) => ({ ...spanOf(it), text: it.content })) : undefined,
      }));
  },
};
