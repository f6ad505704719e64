import { dirname } from "node:path";
import { type Linter, readJsonLines } from "./linter";

interface Message {
  message: string;
  code: { code: string } | null;
  level: string;
  spans: { file_name: string; byte_start: number; byte_end: number; is_primary: boolean }[];
}

/** Rust's linter. It offers no fixes here. */
export const clippy: Linter = {
  // `cargo clippy` needs a crate; its driver takes one file, with rustc's flags.
  commands: ["clippy-driver"],
  languages: ["rust"],
  needsFile: true,
  args: (file) => [
    ...["--edition=2021", "--crate-type=lib", "--allow=dead_code", "--error-format=json", "--emit=metadata"],
    ...["--out-dir", dirname(file), file],
  ],
  read: ({ stderr }, code) =>
    readJsonLines<Message>(stderr).flatMap(({ message, code: lint, level, spans }) => {
      const span = spans.find(({ is_primary, file_name }) => is_primary && file_name.endsWith("example.rs"));
      if (!span) return [];
      return {
        start: code.offsetOfByte(span.byte_start),
        end: code.offsetOfByte(span.byte_end),
        code: lint?.code ?? "rustc",
        severity: level === "error" ? "error" : "warning",
        message,
      };
    }),
};
