import { dirname } from "node:path";
import { projectEdition, rustfmtEdition } from "../rust-edition";
import { claims, type Linter, readJsonLines } from "./linter";

interface Message {
  message: string;
  code: { code: string } | null;
  level: string;
  spans: { file_name: string; byte_start: number; byte_end: number; is_primary: boolean }[];
}

const claimOf = claims({ undefined: /^E04(?:05|12|22|25|33)$/, redeclared: /^E0(?:119|25[245]|428|592)$/ });

/** Rust's linter. It offers no fixes here. */
export const clippy: Linter = {
  // `cargo clippy` needs a crate; its driver takes one file, with rustc's flags.
  commands: ["clippy-driver"],
  languages: ["rust"],
  args: ["--crate-type=lib", "--allow=dead_code", "--error-format=json", "--emit=metadata"],
  fileArgs({ file, document, args }) {
    const edition = projectEdition(document) ?? rustfmtEdition(document) ?? "2021";
    const hasEdition = args.some((arg) => arg.startsWith("--edition"));
    return [...(hasEdition ? [] : [`--edition=${edition}`]), "--out-dir", dirname(file)];
  },
  // `rust-toolchain.toml` can name a folder of programs.
  readsProjectCode: true,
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
        claim: claimOf(lint?.code ?? ""),
      };
    }),
};
