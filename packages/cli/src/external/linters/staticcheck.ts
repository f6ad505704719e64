import { type Linter, readJsonLines } from "./linter";

interface Problem {
  code: string;
  location: { line: number; column: number };
  end: { line: number; column: number };
  message: string;
}

/** The compiler's errors have their places in the message. */
const COMPILER_ERROR = /\.go:(\d+):(\d+): (.*)/g;

/** A linter for Go. The code must compile. */
export const staticcheck: Linter = {
  // The second is its name in Debian.
  commands: ["staticcheck", "go-staticcheck"],
  languages: ["go"],
  needsFile: true,
  // U1000 reports what is unused, as most of an example is.
  args: (file) => ["-f", "json", "-checks", "inherit,-U1000", file],
  preamble: (code) => (/^package\s/m.test(code) ? "" : "package example"),
  read: ({ stdout }, code) =>
    readJsonLines<Problem>(stdout).flatMap(({ code: check, location, end, message }) => {
      const kind = { code: check, severity: check === "compile" ? "error" : "warning" } as const;
      const errors = Array.from(
        check === "compile" ? message.matchAll(COMPILER_ERROR) : [],
        ([, line, column, text]) => {
          const start = code.offsetAt(Number(line), Number(column), "byte");
          return { ...kind, start, end: start, message: text! };
        },
      );
      const start = code.offsetAt(location.line, location.column, "byte");
      return errors.length > 0 ? errors : { ...kind, start, end: code.offsetAt(end.line, end.column, "byte"), message };
    }),
};
