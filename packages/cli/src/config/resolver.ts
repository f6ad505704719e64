import { dirname, resolve } from "node:path";
import {
  flavorByExtension,
  flavorByPattern,
  flavorByProject,
  type FlavorChoice,
  type FlavorRule,
} from "./choose-flavor";
import { toFileSettings, type FileSettings } from "./file-settings";
import { nearestAbove } from "./nearest-above";
import { checkOverridesAlone, parseOverrides, parseSettings, type Override } from "./read-settings";
import type { Repair } from "./repairs";
import type { Settings } from "./schema";
import { readSettingsText, settingsFileIn, userSettingsFile } from "./settings-files";
import { mergeTables } from "./tables";

/** What the command line says about settings. */
export interface SettingsRequest {
  /** The one settings file to use. */
  config?: string;
  /** Use no settings file. */
  isolated?: boolean;
  /** Wins over every other way to choose a flavor. */
  flavor?: string;
  overrides?: Override[];
  /** Repairs to make besides those of the settings. */
  repairs?: Repair[];
  /** Drop all external formatters and linters. */
  noExternal?: boolean;
}

/** The settings that hold for a tree of folders. */
export interface Scope {
  /** Where patterns start: the folder of a settings file found by search, else the working directory. */
  root: string;
  /** Where the settings come from. A later layer wins. */
  layers: { origin: string; settings: Settings }[];
  /** The layers merged. */
  settings: Settings;
}

interface ScopeState extends Scope {
  byPattern: FlavorRule;
  fallback: FlavorChoice;
  byFlavor: Map<string, FileSettings>;
}

const PANACHE_DEFAULTS = "Panache's defaults";

/** Finds the settings for any path. It reads each settings file once; make a new one to see changes. */
export class SettingsResolver {
  private readonly overrides: Settings;
  private readonly forcedFlavor: FlavorChoice | undefined;
  private readonly byProject = flavorByProject();
  private readonly projectScope = nearestAbove((folder) => {
    const file = settingsFileIn(folder, this.overrides.encoding);
    return file === undefined ? undefined : this.loadScope(file, folder);
  });
  private outerScope: ScopeState | undefined;

  /** Throws an `InputError` for a wrong setting, as does every method. */
  constructor(
    private readonly request: SettingsRequest,
    private readonly warn: (message: string) => void,
  ) {
    const { flavor, overrides = [] } = request;
    const flavorFlag = flavor === undefined ? [] : [{ flag: "--flavor", assignment: `flavor=${flavor}` }];
    const all = [...overrides, ...flavorFlag];
    this.overrides = all.length > 0 ? parseOverrides(all) : {};
    this.forcedFlavor = flavor === undefined ? undefined : { flavor: this.overrides.flavor!, reason: "--flavor" };
  }

  /** The settings for what lies directly in an absolute folder. */
  scopeOf(folder: string): Scope {
    return this.stateOf(folder);
  }

  /** The flavor of the file at an absolute path. */
  flavorOf(path: string): FlavorChoice {
    const { byPattern, settings, fallback } = this.stateOf(dirname(path));
    const bySetting = settings.flavor && { flavor: settings.flavor, reason: "the flavor setting" };
    return (
      this.forcedFlavor ?? flavorByExtension(path) ?? byPattern(path) ?? bySetting ?? this.byProject(path) ?? fallback
    );
  }

  /** The settings of the file at an absolute path. Files with equal settings share one object. */
  settingsOf(path: string): FileSettings {
    const { byFlavor, settings, root } = this.stateOf(dirname(path));
    const choice = this.flavorOf(path);
    const key = choice.extensions ? choice.reason : choice.flavor;
    if (!byFlavor.has(key)) byFlavor.set(key, toFileSettings(settings, choice, root, !this.request.noExternal));
    return byFlavor.get(key)!;
  }

  private stateOf(folder: string): ScopeState {
    const { config, isolated } = this.request;
    const found = config === undefined && !isolated ? this.projectScope(folder) : undefined;
    if (found) return found;
    return (this.outerScope ??= this.loadScope(
      config !== undefined ? resolve(config) : isolated ? undefined : userSettingsFile(),
      process.cwd(),
    ));
  }

  private loadScope(file: string | undefined, root: string): ScopeState {
    const layers: Scope["layers"] = [];
    let fallback: FlavorChoice = { flavor: "gfm", reason: "default" };
    if (file !== undefined) {
      const source = readSettingsText(file, this.overrides.encoding);
      if (source.isPanache) {
        fallback = { flavor: "pandoc", reason: PANACHE_DEFAULTS };
        layers.push({ origin: PANACHE_DEFAULTS, settings: { format: { "tab-stops": "normalize" } } });
      }
      layers.push({ origin: source.name, settings: parseSettings(source, this.overrides, this.warn) });
    } else if (this.overrides.formatters) {
      checkOverridesAlone(this.overrides, this.warn);
    }
    layers.push({ origin: "command line", settings: this.overrides });

    let settings = layers.map((layer) => layer.settings).reduce(mergeTables);
    if (this.request.repairs?.length) {
      const repairs = [...new Set([...(settings.format?.repairs ?? []), ...this.request.repairs])];
      settings = mergeTables(settings, { format: { repairs } });
      layers.push({ origin: "command line", settings: { format: { repairs } } });
    }
    const byPattern = flavorByPattern(settings["flavor-overrides"], root);
    return { root, layers, settings, fallback, byPattern, byFlavor: new Map() };
  }
}
