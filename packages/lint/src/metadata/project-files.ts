import { lastAtOrBefore } from "@mdfix/core/internal";
import { type RuleSelection, severityOf } from "../control/selection";
import type { Diagnostic } from "../diagnostic";
import { yamlParseError } from "../rules/yaml-parse-error";
import { joinPath, nameOf } from "../workspace/paths";
import type { Scope } from "../workspace/scope";
import { readYaml } from "../yaml";
import { metadataLayers } from "./layers";

const BOOKDOWN_FILES = ["_bookdown.yml", "_output.yml"];

/** Whether a file has one of the names under which Quarto and bookdown keep a project's settings. */
export function isProjectFile(path: string): boolean {
  return /^_(?:quarto(?:[-.][\w-]+)?|metadata|bookdown|output)\.ya?ml$/.test(nameOf(path));
}

/** The YAML files that are read when the document is rendered. */
export function projectFilesOf(scope: Scope): string[] {
  const { project, workspace, path: own } = scope;
  if (project?.kind !== "bookdown") return metadataLayers(scope).flatMap(({ path }) => (path === own ? [] : path!));
  return BOOKDOWN_FILES.map((name) => joinPath(project.root, name)).filter((path) => workspace!.kindOf(path));
}

/** Checks the text of a project's YAML file. */
export function lintProjectFile(text: string, selection: RuleSelection = {}): Diagnostic[] {
  const { name } = yamlParseError;
  const severity = severityOf(yamlParseError, name, selection);
  const { error } = readYaml(text);
  if (!error || !severity) return [];
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const positionAt = (offset: number): [line: number, column: number] => {
    const index = lastAtOrBefore(lineStarts, offset);
    return [index + 1, offset - lineStarts[index]! + 1];
  };
  // An error at the very end belongs to the last line with something on it.
  const { length } = text.trimEnd();
  const [start, end] = [Math.min(error.start, length), Math.min(error.end, length)];
  const [[line, column], [endLine, endColumn]] = [positionAt(start), positionAt(end)];
  const message = `YAML parse error: ${error.message}`;
  return [{ rule: name, code: name, severity, message, start, end, line, column, endLine, endColumn }];
}
