import type { Diagnostic } from "@mdfix/lint";
import { type Location, RULES } from "@mdfix/lint/internal";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { MessageFormat } from "./message-format";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

function resultOf(uri: string, finding: Diagnostic): object {
  const { code, severity, message, help, notes } = finding;
  const placeOf = ({ line, column, endLine, endColumn }: Location): object => ({
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  });
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: { text: help ? `${message}\n${help}` : message },
    locations: [placeOf(finding)],
    relatedLocations: notes?.map((note, id) => ({ id, message: { text: note.message }, ...placeOf(note) })),
  };
}

function describeRules(): object[] {
  return RULES.flatMap(({ codes, summary, explanation }) =>
    Object.entries(codes).map(([id, severity]) => ({
      id,
      shortDescription: { text: summary },
      help: { text: explanation, markdown: explanation },
      defaultConfiguration: { level: LEVELS[severity] },
    })),
  );
}

/** SARIF 2.1.0, for code scanning. */
export const sarif: MessageFormat = {
  render({ name, findings }) {
    const uri = isAbsolute(name) ? pathToFileURL(name).href : name.split("/").map(encodeURIComponent).join("/");
    return findings.map((finding) => JSON.stringify(resultOf(uri, finding))).join();
  },
  combine(pieces) {
    const results: unknown = JSON.parse(`[${pieces.join()}]`);
    const run = { tool: { driver: { name: "mdfix", rules: describeRules() } }, columnKind: "utf16CodeUnits", results };
    const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
  },
};
