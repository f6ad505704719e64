import type { Edit } from "@mdfix/lint";
import { InputError } from "../../errors";
import type { Linter } from "./linter";

type Bytes = [start: number, end: number];

/** Older releases give `start` and `end`, and newer ones `range`. */
type Replacement = { content: string } & ({ range: Bytes } | { start: number; end: number });

interface Report {
  diagnostics: {
    message: { name: string; body: string; suggestion: string | null };
    range: Bytes;
    fix?: { to_skip: boolean } & (Replacement | { edits?: Replacement[] });
  }[];
  errors?: unknown[];
}

/** A linter for R, with its fixes. */
export const jarl: Linter = {
  commands: ["jarl"],
  languages: ["r"],
  needsFile: true,
  args: (file) => ["check", "--output-format", "json", file],
  read({ stdout }, code) {
    const spanOf = ([start, end]: Bytes): { start: number; end: number } => ({
      start: code.offsetOfByte(start),
      end: code.offsetOfByte(end),
    });
    const editOf = (it: Replacement): Edit => ({
      ...spanOf("range" in it ? it.range : [it.start, it.end]),
      text: it.content,
    });
    const { diagnostics, errors = [] } = JSON.parse(stdout) as Report;
    if (diagnostics.length === 0 && errors.length > 0) throw new InputError("it could not read the code");
    return diagnostics.map(({ message, range, fix }) => ({
      ...spanOf(range),
      code: message.name,
      severity: "warning",
      message: message.body,
      help: message.suggestion ?? undefined,
      edits: fix?.to_skip === false ? ("content" in fix ? [fix] : fix.edits)?.map(editOf) : undefined,
    }));
  },
};
