import type { Diagnostic } from "@mdfix/lint";
import { type Location, RULES } from "@mdfix/lint/internal";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { MessageFormat } from "./message-format";
import { repositoryPath } from "./repository-path";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** A single brace would start a placeholder. */
const doubleBraces = (text: string): string => text.replace(/[{}]/g, "$&$&");
const messageOf = (text: string): object => ({ text: doubleBraces(text) });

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
    message: messageOf(help ? `${message}\n${help}` : message),
    locations: [placeOf(finding)],
    relatedLocations: notes?.map((note, id) => ({ id, message: messageOf(note.message), ...placeOf(note) })),
  };
}

function describeRules(): object[] {
  return RULES.flatMap(({ codes, summary, explanation, optIn }) =>
    Object.entries(codes).map(([id, severity]) => ({
      id,
      shortDescription: messageOf(summary),
      fullDescription: messageOf(`${summary} ${explanation}`),
      help: { ...messageOf(explanation), markdown: doubleBraces(explanation) },
      defaultConfiguration: { enabled: !optIn, level: LEVELS[severity] },
    })),
  );
}

/** SARIF 2.1.0, for code scanning. */
export const sarif: MessageFormat = {
  render({ name, findings }) {
    const path = repositoryPath(name);
    const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
    return findings.map((finding) => JSON.stringify(resultOf(uri, finding))).join();
  },
  combine(pieces) {
    const results: unknown = JSON.parse(`[${pieces.join()}]`);
    const run = { tool: { driver: { name: "mdfix", rules: describeRules() } }, columnKind: "utf16CodeUnits", results };
    const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
  },
};
