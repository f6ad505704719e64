import { parse } from "@mdfix/core";
import { indexDocument, isProjectFile, projectFilesOf, Scope, Workspace } from "@mdfix/lint/internal";
import { dirname, resolve } from "node:path";
import type { FileSettings } from "../config/file-settings";
import { createDiskHost, toHostPath } from "../files/disk-host";

/** The documents that `find` gives for the operands, then the YAML files that are named or that their projects read. */
export function withProjectFiles(
  operands: string[],
  find: (operands: string[]) => string[],
  settingsOf: (path: string) => FileSettings,
): string[] {
  const named = operands.filter((operand) => isProjectFile(toHostPath(operand)) && !operand.includes("*"));
  const documents = find(operands.filter((operand) => !named.includes(operand)));
  const files = new Set([...documents, ...named.map((operand) => resolve(operand))]);
  const workspace = new Workspace(createDiskHost(settingsOf));
  const seenIn = new Map<FileSettings, Set<string>>();
  for (const path of documents) {
    const settings = settingsOf(path);
    const folders = seenIn.get(settings) ?? new Set();
    if (folders.has(dirname(path))) continue;
    seenIn.set(settings, folders.add(dirname(path)));
    // What a project reads depends on a document's folder and flavor, and not on its text.
    const scope = new Scope(indexDocument(parse("", settings.options)), toHostPath(path), workspace);
    for (const file of projectFilesOf(scope)) files.add(resolve(file));
  }
  return [...files];
}
