import { displayWidth } from "@mdfix/core";
import type { Diagnostic } from "@mdfix/lint";
import type { Location } from "@mdfix/lint/internal";
import { paint } from "../terminal/colors";
import type { MessageFormat } from "./message-format";

const COLORS = { error: "red", warning: "yellow", info: "cyan" } as const;
/** How much of a long line is shown before a finding, and from it on. */
const [MAX_BEFORE, MAX_AFTER] = [80, 120];

// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x1f\x7f-\x9f]/g;
const HAS_CONTROL = new RegExp(CONTROL.source);

/** A document's control characters must not drive the terminal, nor its line breaks forge a finding. */
function printable(text: string): string {
  if (!HAS_CONTROL.test(text)) return text;
  return text.replace(CONTROL, (control) => (control === "\t" ? "    " : control === "\n" ? " " : "\ufffd"));
}

function headline({ severity, code, message }: Diagnostic, isColored: boolean): string {
  return `${paint(isColored, COLORS[severity], `${severity}[${printable(code)}]`)}: ${printable(message)}`;
}

/** The source line, and carets below the part that is meant. */
function excerpt(text: string, { start, end, column }: Location): Record<"line" | "indent" | "carets", string> {
  const lineStart = start - column + 1;
  const from = Math.max(lineStart, start - MAX_BEFORE);
  const before =
    from > lineStart ? `…${text.slice(from, start).replace(/^[\udc00-\udfff]/, "")}` : text.slice(from, start);
  const rest = /^[^\r\n]*/.exec(text.slice(start, start + MAX_AFTER + 1))![0];
  const after = rest.length > MAX_AFTER ? `${rest.slice(0, MAX_AFTER).replace(/[\ud800-\udbff]$/, "")}…` : rest;
  const width = displayWidth(printable(after.slice(0, end - start)));
  return {
    line: printable(before + after).trimEnd(),
    indent: " ".repeat(displayWidth(printable(before))),
    carets: "^".repeat(Math.max(1, width)),
  };
}

function describe(name: string, text: string, finding: Diagnostic, isColored: boolean): string {
  const { notes = [], help, fix, severity } = finding;
  const lastLine = notes.reduce((last, { line }) => Math.max(last, line), finding.line);
  const margin = " ".repeat(String(lastLine).length);
  const frame = (part: string): string => paint(isColored, "cyan", part);
  const show = (place: Location, color: "red" | "yellow" | "cyan"): string => {
    const { line, indent, carets } = excerpt(text, place);
    return (
      `${margin}${frame("-->")} ${name}:${place.line}:${place.column}\n${margin} ${frame("|")}\n` +
      `${frame(`${String(place.line).padStart(margin.length)} |`)} ${line}\n` +
      `${margin} ${frame("|")} ${indent}${paint(isColored, color, carets)}\n`
    );
  };
  const footer = (label: string, advice: string | undefined): string =>
    advice ? `${margin} ${frame("=")} ${paint(isColored, "bold", label)}: ${printable(advice)}\n` : "";
  let body = `${headline(finding, isColored)}\n${show(finding, COLORS[severity])}`;
  for (const note of notes) body += `${paint(isColored, "bold", "note")}: ${note.message}\n${show(note, "cyan")}`;
  const remedy = fix && `${fix.title} (${fix.isUnsafe ? "--fix --unsafe-fixes" : "--fix"})`;
  return `${body}${footer("help", help)}${footer("fix", remedy)}\n`;
}

/** Each finding with its source line, notes and help. */
export const human: MessageFormat = {
  render: ({ name, text, findings }, isColored) =>
    findings.map((finding) => describe(printable(name), text, finding, isColored)).join(""),
};

/** One line for each finding. */
export const short: MessageFormat = {
  render: ({ name, findings }, isColored) =>
    findings.map((it) => `${printable(name)}:${it.line}:${it.column}: ${headline(it, isColored)}\n`).join(""),
};
