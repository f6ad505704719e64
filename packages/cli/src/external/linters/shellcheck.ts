import { claims, type Linter } from "./linter";

interface Comment {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  level: "error" | "warning" | "info" | "style";
  code: number;
  message: string;
}

const claimOf = claims({ unused: /^2034$/, undefined: /^2154$/ });

/** A linter for shell scripts, all read as Bash. */
export const shellcheck: Linter = {
  commands: ["shellcheck"],
  languages: ["sh", "dash", "ksh"],
  // A fence that says `sh` seldom promises POSIX. SC1128 wants the shebang on line 1, where the fence is.
  args: ["--format=json1", "--shell=bash", "--exclude=SC1128"],
  pipeArgs: () => ["-"],
  read: ({ stdout }, code) =>
    (JSON.parse(stdout) as { comments: Comment[] }).comments.map((comment) => ({
      start: code.offsetAt(comment.line, comment.column, "codePoint"),
      end: code.offsetAt(comment.endLine, comment.endColumn, "codePoint"),
      code: `SC${comment.code}`,
      severity: comment.level === "style" ? "info" : comment.level,
      message: comment.message,
      claim: claimOf(String(comment.code)),
    })),
};
