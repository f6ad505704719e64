import type { SettingsProblem } from "@mdfix/lsp";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { describeError } from "../errors";
import { type SettingsRequest, SettingsResolver } from "../config/resolver";
import { toHostPath } from "../files/disk-host";

/** Each line of a message about settings starts with its place: `mdfix.toml:3:7: …`. */
const PLACED = /^(.+?)(?::(\d+)(?::(\d+))?)?: (.*)$/gm;

function problemsIn(text: string, severity: SettingsProblem["severity"]): SettingsProblem[] {
  return Array.from(text.matchAll(PLACED), ([, name, line, column, message]) => ({
    path: toHostPath(resolve(name!)),
    line: line ? Number(line) : undefined,
    column: column ? Number(column) : undefined,
    severity,
    message: message!,
  })).filter(({ path }) => existsSync(path));
}

/** What the other commands would say about the settings of these documents. */
export function findSettingsProblems(paths: readonly string[], request: SettingsRequest): SettingsProblem[] {
  const warnings: string[] = [];
  const errors: string[] = [];
  const resolver = new SettingsResolver(request, (message) => warnings.push(message));
  for (const path of paths) {
    try {
      resolver.settingsOf(resolve(path));
    } catch (error) {
      errors.push(describeError(error));
    }
  }
  return [...problemsIn(errors.join("\n"), "error"), ...problemsIn(warnings.join("\n"), "warning")];
}
