import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { kebabCase } from "../config/key-case";
import { defaultSettings } from "../config/read-settings";
import { SettingsResolver } from "../config/resolver";
import { leavesOf } from "../config/tables";
import { InputError } from "../errors";
import { defineCommand } from "./command";

const tomlKey = (path: string[]): string =>
  path.map((key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key))).join(".");

function tomlValue(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(tomlValue).join(", ")}]` : JSON.stringify(value);
}

function describeSettings(resolver: SettingsResolver, path: string): string {
  const { flavor, reason, extensions, site } = resolver.flavorOf(path);
  const { layers, root } = resolver.scopeOfFile(path);
  const lines = new Map([["flavor", ""]]);
  const ofSite = Object.entries(extensions ?? {}).map(([name, isOn]): [string, boolean] => [kebabCase(name), isOn]);
  const below = [
    { origin: "default", settings: defaultSettings() },
    { origin: "the site's settings", settings: { extensions: Object.fromEntries(ofSite) } },
  ];
  for (const { origin, settings } of [...below, ...layers]) {
    for (const [key, value] of leavesOf(settings)) {
      // A table may take the place of a list, as in `format.abbreviations`.
      lines.delete(tomlKey(key.slice(0, -1)));
      lines.set(tomlKey(key), `${tomlValue(value)}  # ${origin}`);
    }
  }
  const flavorOrigin =
    reason === "the flavor setting" ? layers.findLast(({ settings }) => settings.flavor)!.origin : reason;
  lines.set("flavor", `${tomlValue(flavor)}  # ${flavorOrigin}`);
  const heading = `# Patterns start at ${root}\n${site ? `# Site: ${site}\n` : ""}`;
  return `${heading}${Array.from(lines, ([key, value]) => `${key} = ${value}\n`).join("")}`;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** `mdfix config`. */
export const command = defineCommand({
  usage: "config [FLAGS] [PATH]",
  about:
    "Prints the settings in force for a file as TOML, each with its origin. A folder\nstands for a .md file in it.",
  flags: SETTINGS_FLAGS,
  run({ flags, operands, reporter }) {
    if (operands.length > 1) throw new InputError("config takes one path");
    const path = resolve(operands[0] ?? ".");
    const resolver = new SettingsResolver(settingsRequest(flags), (message) => reporter.warn(message));
    reporter.result(describeSettings(resolver, isFolder(path) ? join(path, "_.md") : path));
    return 0;
  },
});
