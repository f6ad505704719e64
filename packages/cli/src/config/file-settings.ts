import type { Flavor } from "@mdfix/core";
import { formatterChains, type FormatterChains } from "../external/formatter-chains";
import type { FlavorChoice } from "./choose-flavor";
import type { FormatOptions } from "./format-options";
import { camelCaseKeys } from "./key-case";
import type { Settings } from "./schema";

/** All that a task needs to know about one file. It is plain data, so it can go to a worker and into a cache key. */
export interface FileSettings {
  options: FormatOptions;
  encoding: string | undefined;
  /** The folder that external tools run in. */
  root: string;
  /** Absent when no language has a formatter. */
  formatters: FormatterChains | undefined;
  /** `[lint.rules]` over the older `[lint]` form. */
  lintRules: Record<string, boolean>;
  linters: NonNullable<Settings["linters"]>;
}

function extensionsFor(flavor: Flavor, { extensions = {} }: Settings): FormatOptions["extensions"] {
  const general = Object.entries(extensions).filter(([, value]) => typeof value === "boolean");
  return camelCaseKeys({ ...Object.fromEntries(general), ...(extensions[flavor] as object | undefined) });
}

/** Narrows settings down to one flavor. Without `allowsExternal`, they name no program to run. */
export function toFileSettings(
  settings: Settings,
  { flavor, extensions }: FlavorChoice,
  root: string,
  allowsExternal: boolean,
): FileSettings {
  const { rules, ...olderRules } = settings.lint ?? {};
  return {
    options: {
      flavor,
      extensions: { ...extensions, ...extensionsFor(flavor, settings) },
      pandocCompat: settings["pandoc-compat"],
      lineWidth: settings["line-width"],
      lineEnding: settings["line-ending"],
      format: camelCaseKeys(settings.format ?? {}),
    },
    encoding: settings.encoding,
    root,
    formatters: allowsExternal && settings.formatters ? formatterChains(settings.formatters) : undefined,
    lintRules: { ...(olderRules as Record<string, boolean>), ...rules },
    linters: (allowsExternal && settings.linters) || {},
  };
}
