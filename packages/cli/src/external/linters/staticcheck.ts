import { claims, type Linter, readJsonLines } from "./linter";

interface Problem {
  code: string;
  location: { line: number; column: number };
  end: { line: number; column: number };
  message: string;
}

/** The compiler's errors have their places in the message. */
const COMPILER_ERROR = /\.go:(\d+):(\d+): (.*)/g;

const claimOf = claims({
  undefined: /^undefined: /,
  // A second file's `package` and `import` lines are out of place after the first's declarations.
  redeclared:
    /redeclared|already declared|imports must appear before|non-declaration statement|found '(?:package|import)'/,
});

/** A linter for Go. The code must compile. */
export const staticcheck: Linter = {
  // The second is its name in Debian.
  commands: ["staticcheck", "go-staticcheck"],
  languages: ["go"],
  // U1000 reports what is unused, as most of an example is.
  args: ["-f", "json", "-checks", "inherit,-U1000"],
  // It builds the code, by the toolchain and the C compiler flags that the project asks for.
  readsProjectCode: true,
  preamble: (code) => (/^package\s/m.test(code) ? "" : "package example"),
  read: ({ stdout }, code) =>
    readJsonLines<Problem>(stdout).flatMap(({ code: check, location, end, message }) => {
      const kind = { code: check, severity: check === "compile" ? "error" : "warning" } as const;
      const errors = Array.from(
        check === "compile" ? message.matchAll(COMPILER_ERROR) : [],
        ([, line, column, text]) => {
          const start = code.offsetAt(Number(line), Number(column), "byte");
          return { ...kind, start, end: start, message: text!, claim: claimOf(text!) };
        },
      );
      const start = code.offsetAt(location.line, location.column, "byte");
      return errors.length > 0
        ? errors
        : { ...kind, start, end: code.offsetAt(end.line, end.column, "byte"), message, claim: claimOf(message) };
    }),
};
