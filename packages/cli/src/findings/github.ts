import type { Diagnostic } from "@mdfix/lint";
import type { MessageFormat } from "./message-format";
import { repositoryPath } from "./repository-path";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** One line for the log of GitHub Actions. */
export function workflowCommand(
  name: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${name} ${pairs.join(",")}::${escapeMessage(message)}\n`;
}

function annotation(
  file: string,
  { severity, code, message, help, line, column, endLine, endColumn }: Diagnostic,
): string {
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = { file, line, endLine, ...columns, title: code };
  return workflowCommand(COMMANDS[severity], properties, help ? `${message}\n${help}` : message);
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: MessageFormat = {
  render({ name, findings }) {
    const file = repositoryPath(name);
    return findings.map((finding) => annotation(file, finding)).join("");
  },
};
