import { flavorOfPath } from "@mdfix/core/internal";
import type { DocumentSettings, ServerHost } from "../host";
import { messageOf, type Messages } from "./messages";

interface Reading {
  readonly settings: DocumentSettings;
  /** What is wrong with the settings file. */
  readonly problem?: string;
}

/** While settings are broken, a document is read as before, and nothing formats it by a guess. */
function standInFor(path: string, last: DocumentSettings | undefined): DocumentSettings {
  const { parseOptions = { flavor: flavorOfPath(path) }, lint = last ? undefined : {} } = last ?? {};
  return { fingerprint: "", parseOptions, lint };
}

/** The settings of the files that open documents depend on. */
export class Settings {
  private lookUp: (path: string) => DocumentSettings;
  private readonly readings = new Map<string, Reading>();

  constructor(
    private readonly host: ServerHost,
    private readonly externalTools: boolean,
    private readonly messages: Messages,
  ) {
    this.lookUp = this.load();
  }

  /** The same object until `reload` names the path. */
  of(path: string): DocumentSettings {
    if (!this.readings.has(path)) this.keep(path, this.read(path));
    return this.readings.get(path)!.settings;
  }

  /** For a file that is only searched: `reload` does not follow it. */
  peek(path: string): DocumentSettings {
    return (this.readings.get(path) ?? this.read(path)).settings;
  }

  /** Reads the settings of some paths again, or of all, and returns those for which they have changed. */
  reload(paths: Iterable<string> = this.readings.keys()): string[] {
    this.lookUp = this.load();
    const changed: string[] = [];
    for (const path of paths) {
      const old = this.readings.get(path);
      if (!old) continue;
      const reading = this.read(path);
      if (reading.settings.fingerprint === old.settings.fingerprint && reading.problem === old.problem) continue;
      if (old.problem !== undefined) this.messages.withdraw(old.problem);
      this.keep(path, reading);
      changed.push(path);
    }
    return changed;
  }

  clear(): void {
    this.readings.clear();
  }

  private load(): (path: string) => DocumentSettings {
    return this.host.loadSettings({ externalTools: this.externalTools, log: this.messages.log });
  }

  private read(path: string): Reading {
    try {
      return { settings: this.lookUp(path) };
    } catch (error) {
      return { settings: standInFor(path, this.readings.get(path)?.settings), problem: messageOf(error) };
    }
  }

  private keep(path: string, reading: Reading): void {
    this.readings.set(path, reading);
    if (reading.problem !== undefined) this.messages.fail(reading.problem);
  }
}
