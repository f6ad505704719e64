import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { describeError, InputError, isInputError } from "../errors";
import { decode } from "../files/encoding";
import { displayPath } from "../files/paths";
import { nearestAbove } from "./nearest-above";
import { isPanacheFile, PANACHE_NAMES, panacheUserFile } from "./panache/files";
import type { SettingsText } from "./read-settings";

const OWN_NAMES = ["mdfix.toml", ".mdfix.toml", "package.json"];
const NAMES = [...OWN_NAMES, ...PANACHE_NAMES];

/** Reads and decodes a settings file. `encoding` is the one from the command line. */
export function readSettingsText(path: string, encoding: string | undefined): SettingsText {
  const name = displayPath(path);
  try {
    const bytes = readFileSync(path);
    return { name, text: decodeSettings(bytes, encoding), isPanache: isPanacheFile(path) };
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
export function settingsFileIn(folder: string, encoding: string | undefined, names = NAMES): string | undefined {
  for (const name of names) {
    const path = join(folder, name);
    if (existsSync(path) && (name !== "package.json" || hasSettingsKey(path, encoding))) return path;
  }
  return undefined;
}

/** A project's settings file, and the folder that it is for. */
interface FoundFile {
  file: string;
  folder: string;
}

/** Finds the nearest settings file above a folder. The search for one of Panache's ends at the repository's root. */
export function settingsFileSearch(encoding: string | undefined): (folder: string) => FoundFile | undefined {
  const [anyAbove, ownAbove] = [NAMES, OWN_NAMES].map((names) =>
    nearestAbove((folder): FoundFile | undefined => {
      const file = settingsFileIn(folder, encoding, names);
      return file === undefined ? undefined : { file, folder };
    }),
  );
  const repositoryAbove = nearestAbove((folder) => (existsSync(join(folder, ".git")) ? folder : undefined));
  return (folder) => {
    const found = anyAbove!(folder);
    const isOutside =
      found && isPanacheFile(found.file) && (repositoryAbove(folder) ?? "").length > found.folder.length;
    return isOutside ? ownAbove!(folder) : found;
  };
}

/** The user's own settings file: ours, or else Panache's. */
export function userSettingsFile(): string | undefined {
  const home = (): string => process.env.HOME || homedir();
  const folder = process.env.XDG_CONFIG_HOME || join(home(), ".config");
  const path = join(folder, "mdfix", "config.toml");
  return existsSync(path) ? path : panacheUserFile(folder, home);
}
