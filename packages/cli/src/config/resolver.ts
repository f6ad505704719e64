import { dirname, resolve } from "node:path";
import { flavorByExtension, flavorByPattern, SiteChooser, type FlavorChoice, type FlavorRule } from "./choose-flavor";
import { toFileSettings, type FileSettings } from "./file-settings";
import { PANACHE_DEFAULTS } from "./panache/defaults";
import { isPanacheFile, panacheRootOf } from "./panache/files";
import { compileOverrides, type PathOverride } from "./path-overrides";
import { checkOverridesAlone, parseOverrides, readSettingsChain, type Override } from "./read-settings";
import type { Repair } from "./repairs";
import type { Settings } from "./schema";
import { withInheritedLists } from "./settings-chain";
import { settingsFileSearch, userSettingsFile } from "./settings-files";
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

/** Settings from one source. */
interface Layer {
  origin: string;
  settings: Settings;
}

/** The settings that hold for a tree of folders. */
export interface Scope {
  /** Where the cache lies and commands start: the folder of a settings file found by search, else the working one. */
  home: string;
  /** Where patterns start. That is `home`, but for a Panache file that `--config` names. */
  root: string;
  /** Where the settings come from. A later layer wins. */
  layers: Layer[];
  /** The layers merged. */
  settings: Settings;
  /** They come from the user's own file, which holds wherever a project has none. */
  isUsersOwn: boolean;
  /** They come from a file of Panache's. */
  isPanache: boolean;
}

interface ScopeState extends Scope {
  byPattern: FlavorRule;
  fallback: FlavorChoice;
  byFlavor: Map<string, FileSettings>;
  /** The layers below the command line's. */
  fromFiles: Layer[];
  pathOverrides: PathOverride[];
  /** This scope with some of `pathOverrides` laid over it, by their indexes. */
  narrowed: Map<string, ScopeState>;
  /** The flavor that an entry of `[[overrides]]` sets. */
  byOverride?: FlavorChoice;
}

/** Finds the settings for any path. It reads each settings file once; make a new one to see changes. */
export class SettingsResolver {
  private readonly overrides: Settings;
  private readonly forcedFlavor: FlavorChoice | undefined;
  private readonly sites = new SiteChooser((message) => this.warn(message));
  private readonly findFile: ReturnType<typeof settingsFileSearch>;
  private readonly projectScopes = new Map<object, ScopeState>();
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
    this.findFile = settingsFileSearch(this.overrides.encoding);
    this.forcedFlavor = flavor === undefined ? undefined : { flavor: this.overrides.flavor!, reason: "--flavor" };
  }

  /** The settings for what lies directly in an absolute folder. */
  scopeOf(folder: string): Scope {
    return this.stateOf(folder);
  }

  /** The settings for the file at an absolute path: those of its folder, and the `[[overrides]]` that match. */
  scopeOfFile(path: string): Scope {
    return this.stateOfFile(path);
  }

  /** The flavor of the file at an absolute path. */
  flavorOf(path: string): FlavorChoice {
    const { byOverride, byPattern, settings, fallback } = this.stateOfFile(path);
    const bySetting = settings.flavor && { flavor: settings.flavor, reason: "the flavor setting" };
    const named = this.forcedFlavor ?? flavorByExtension(path) ?? byOverride ?? byPattern(path) ?? bySetting;
    return this.sites.choose(path, named) ?? fallback;
  }

  /** The settings of the file at an absolute path. Files with equal settings share one object. */
  settingsOf(path: string): FileSettings {
    const state = this.stateOfFile(path);
    const { byFlavor } = state;
    const choice = this.flavorOf(path);
    const key = choice.site ? JSON.stringify(choice) : choice.flavor;
    if (!byFlavor.has(key)) byFlavor.set(key, toFileSettings(state, choice, !this.request.noExternal));
    return byFlavor.get(key)!;
  }

  private stateOf(folder: string): ScopeState {
    const { config, isolated } = this.request;
    const found = config === undefined && !isolated ? this.findFile(folder) : undefined;
    if (found) {
      const { projectScopes } = this;
      if (!projectScopes.has(found)) projectScopes.set(found, this.loadScope(found.file, found.folder));
      return projectScopes.get(found)!;
    }
    return (this.outerScope ??= this.loadScope(
      config !== undefined ? resolve(config) : isolated ? undefined : userSettingsFile(),
      process.cwd(),
    ));
  }

  private stateOfFile(path: string): ScopeState {
    const state = this.stateOf(dirname(path));
    const { pathOverrides, narrowed } = state;
    const indexes = pathOverrides.flatMap((entry, index) => (entry.appliesTo(path) ? [index] : []));
    if (indexes.length === 0) return state;
    const key = indexes.join();
    if (!narrowed.has(key)) {
      const matching = indexes.map((index) => pathOverrides[index]!);
      const entry = matching.findLast(({ settings }) => settings.flavor);
      const byOverride =
        entry && !this.overrides.flavor ? { flavor: entry.settings.flavor!, reason: entry.origin } : undefined;
      narrowed.set(key, {
        ...state,
        ...this.stack([...state.fromFiles, ...matching]),
        byOverride,
        byFlavor: new Map(),
      });
    }
    return narrowed.get(key)!;
  }

  private loadScope(file: string | undefined, home: string): ScopeState {
    const isUsersOwn = file !== undefined && file === userSettingsFile();
    const root = file !== undefined && !isUsersOwn && isPanacheFile(file) ? panacheRootOf(file) : home;
    const files = file === undefined ? [] : readSettingsChain(file, this.overrides, this.warn);
    if (file === undefined && (this.overrides.formatters ?? this.overrides.linters))
      checkOverridesAlone(this.overrides, this.warn);
    const isPanache = files.some((each) => each.isPanache);
    const fromFiles: Layer[] = isPanache ? [PANACHE_DEFAULTS] : [];
    const pathOverrides: PathOverride[] = [];
    const fallback: FlavorChoice = isPanache ? PANACHE_DEFAULTS.flavor : { flavor: "gfm", reason: "default" };
    for (const {
      name,
      settings: { overrides, ...settings },
    } of files) {
      delete settings.extend;
      fromFiles.push({ origin: name, settings });
      for (const override of compileOverrides(overrides, name, root)) pathOverrides.push(override);
    }
    const { layers, settings } = this.stack(fromFiles);
    const byPattern = flavorByPattern(settings["flavor-overrides"], root);
    return {
      home,
      root,
      isUsersOwn,
      isPanache,
      layers,
      settings,
      fallback,
      byPattern,
      byFlavor: new Map(),
      fromFiles,
      pathOverrides,
      narrowed: new Map(),
    };
  }

  /** Lays the layers of files over each other, and the command line over them. */
  private stack(fromFiles: Layer[]): Pick<Scope, "layers" | "settings"> {
    const layers: Layer[] = [];
    let settings: Settings = {};
    const add = (origin: string, own: Settings): void => {
      layers.push({ origin, settings: own });
      settings = mergeTables(settings, own);
    };
    for (const layer of fromFiles) add(layer.origin, withInheritedLists(settings, layer.settings));
    add("command line", this.overrides);
    if (this.request.repairs?.length) {
      const repairs = [...new Set([...(settings.format?.repairs ?? []), ...this.request.repairs])];
      add("command line", { format: { repairs } });
    }
    return { layers, settings };
  }
}
