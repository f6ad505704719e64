import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { describeError, InputError, isInputError } from "../errors";
import { decode } from "../files/encoding";
import { displayPath } from "../files/paths";
import type { SettingsText } from "./read-settings";

const NAMES = ["mdfix.toml", ".mdfix.toml", "package.json", "panache.toml", ".panache.toml"];

/** Reads and decodes a settings file. `encoding` is the one from the command line. */
export function readSettingsText(path: string, encoding: string | undefined): SettingsText {
  const name = displayPath(path);
  try {
    const bytes = readFileSync(path);
    return { name, text: decodeSettings(bytes, encoding), isPanache: basename(path).endsWith("panache.toml") };
  } catch (error) {
    const line = isInputError(error) && error.line ? `:${error.line}` : "";
    throw new InputError(`${name}${line}: ${describeError(error)}`);
  }
}

function decodeSettings(bytes: Buffer, encoding: string | undefined): string {
  try {
    // `--encoding` is about the documents. It applies here only to bytes that are not Unicode.
    return decode(bytes, "auto").text;
  } catch {
    return decode(bytes, encoding).text;
  }
}

function hasSettingsKey(packageJson: string, encoding: string | undefined): boolean {
  let text = "";
  try {
    text = decodeSettings(readFileSync(packageJson), encoding ?? "latin1");
    return text.includes('"mdfix"') && "mdfix" in (JSON.parse(text.replace(/^\uFEFF/, "")) as object);
  } catch {
    // A broken package.json is our business only if it seems to hold settings; reading it then says what is wrong.
    return /"mdfix"\s*:\s*\{/.test(text);
  }
}

/** The settings file in this very folder. */
export function settingsFileIn(folder: string, encoding: string | undefined): string | undefined {
  for (const name of NAMES) {
    const path = join(folder, name);
    if (existsSync(path) && (name !== "package.json" || hasSettingsKey(path, encoding))) return path;
  }
  return undefined;
}

/** The user's own settings file. */
export function userSettingsFile(): string | undefined {
  const { XDG_CONFIG_HOME, HOME } = process.env;
  const path = join(XDG_CONFIG_HOME || join(HOME || homedir(), ".config"), "mdfix", "config.toml");
  return existsSync(path) ? path : undefined;
}
