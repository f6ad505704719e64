import type { Flavor } from "@mdfix/core";
import type { RuleOptions } from "@mdfix/lint/internal";
import { formatterChains, type FormatterChains } from "../external/formatter-chains";
import { type LinterChoice, linterChoices } from "../external/linter-choices";
import type { FlavorChoice } from "./choose-flavor";
import type { FormatOptions } from "./format-options";
import { camelCaseKeys } from "./key-case";
import { lintOptionsOf } from "./lint-options";
import type { Scope } from "./resolver";
import type { Settings } from "./schema";

/** All that a task needs to know about one file. It is plain data, so it can go to a worker and into a cache key. */
export interface FileSettings {
  options: FormatOptions;
  /** The file's site. One that appears changes where links lead, and so must change the cache's key. */
  site: string | undefined;
  encoding: string | undefined;
  /** The folder that the settings' paths start at. */
  root: string;
  /** The settings file is Panache's, so scripts expect the command to behave as Panache does. */
  isPanache: boolean;
  /** The settings are the user's own, and no project's. */
  hasOwnSettings: boolean;
  /** The most external tools to run at once for the file. */
  maxTools: number | undefined;
  /** Absent when no language has a formatter. */
  formatters: FormatterChains | undefined;
  lint: RuleOptions;
  linters: Record<string, LinterChoice>;
}

function extensionsFor(flavor: Flavor, { extensions = {} }: Settings): FormatOptions["extensions"] {
  const general = Object.entries(extensions).filter(([, value]) => typeof value === "boolean");
  return camelCaseKeys({ ...Object.fromEntries(general), ...(extensions[flavor] as object | undefined) });
}

/** Narrows settings down to one flavor. Without `allowsExternal`, they name no program to run. */
export function toFileSettings(
  { settings, layers, home, isUsersOwn, isPanache }: Scope,
  { flavor, extensions, site }: FlavorChoice,
  allowsExternal: boolean,
): FileSettings {
  const originIn = (table: "formatters" | "linters") => (keys: string[]) => {
    const origins = layers.flatMap(({ origin, settings }) =>
      keys.some((key) => settings[table]?.[key]) ? origin : [],
    );
    return origins.join(" and ").replace(/command line$/, "the command line");
  };
  return {
    options: {
      flavor,
      extensions: { ...extensions, ...extensionsFor(flavor, settings) },
      pandocCompat: settings["pandoc-compat"],
      lineWidth: settings["line-width"],
      lineEnding: settings["line-ending"],
      format: camelCaseKeys(settings.format ?? {}),
    },
    site,
    encoding: settings.encoding,
    root: home,
    isPanache,
    hasOwnSettings: isUsersOwn,
    maxTools: settings["external-max-parallel"],
    formatters:
      allowsExternal && settings.formatters ? formatterChains(settings.formatters, originIn("formatters")) : undefined,
    lint: lintOptionsOf(settings),
    linters: allowsExternal && settings.linters ? linterChoices(settings.linters, originIn("linters")) : {},
  };
}
