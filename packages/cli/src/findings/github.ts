import type { Diagnostic } from "@mdfix/lint";
import type { MessageFormat } from "./message-format";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function annotation(
  file: string,
  { severity, code, message, help, line, column, endLine, endColumn }: Diagnostic,
): string {
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: code })
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
    .join(",");
  return `::${COMMANDS[severity]} ${properties}::${escapeMessage(help ? `${message}\n${help}` : message)}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: MessageFormat = {
  render: ({ name, findings }) => findings.map((finding) => annotation(name, finding)).join(""),
};
