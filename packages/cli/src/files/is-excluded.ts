import { dirname } from "node:path";
import type { Scope } from "../config/resolver";
import { pathWithin } from "./paths";
import { compileSelection } from "./selection";

/** Whether the project's own settings keep `mdfix format` away from a file, so that saving it must not format it. */
export function isExcludedBySettings(path: string, scope: Scope): boolean {
  if (!scope.settings.exclude && !scope.settings["extend-exclude"]) return false;
  const { excludes } = compileSelection(scope);
  for (let entry = path; pathWithin(scope.root, entry); entry = dirname(entry)) {
    if (excludes(entry, entry !== path)) return true;
  }
  return false;
}
