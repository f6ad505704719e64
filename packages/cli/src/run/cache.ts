import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FileSettings } from "../config/file-settings";
import { temporaryName } from "../files/write";
import { renameOver } from "../platform";
import { createCacheFolder } from "./cache-folder";

/** A hash of the whole bundle, which the build fills in. Unlike the version, it changes with every edit. */
declare const BUILD_ID: string;

/** Files come folder by folder, so a few open shards serve a tree of any size. */
const MAX_OPEN_SHARDS = 64;

/** The digests of one folder's files, by name. */
interface Shard {
  file: string;
  digests: Map<string, string>;
  isDirty: boolean;
}

const keysOfSettings = new WeakMap<FileSettings, string>();

function hash(key: string, bytes: Buffer | string = ""): string {
  return createHash("sha256").update(key).update(bytes).digest("hex").slice(0, 32);
}

/** Stands for a file's contents, its settings and this build of mdfix. */
export function digestOf(bytes: Buffer, settings: FileSettings): string {
  if (!keysOfSettings.has(settings)) keysOfSettings.set(settings, hash(BUILD_ID, JSON.stringify(settings)));
  return hash(keysOfSettings.get(settings)!, bytes);
}

function readShard(file: string): Shard["digests"] {
  try {
    const entries = Object.entries(JSON.parse(readFileSync(file, "utf8")) as object);
    return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"));
  } catch {
    return new Map();
  }
}

/** Remembers the files that a command found nothing to do for. Whatever goes wrong with it is only a miss. */
export class Cache {
  private readonly shards = new Map<string, Shard>();
  private readonly existed: boolean;
  private isCreated = false;

  constructor(
    private readonly folder: string,
    private readonly command: string,
  ) {
    this.existed = existsSync(folder);
  }

  /** The digest last recorded for an absolute path, or an empty string. */
  lookUp(path: string): string {
    return (this.existed && this.shardOf(path).digests.get(basename(path))) || "";
  }

  record(path: string, digest: string): void {
    const shard = this.shardOf(path);
    shard.digests.set(basename(path), digest);
    shard.isDirty = true;
  }

  /** Writes what was recorded. */
  flush(): void {
    for (const { file, digests, isDirty } of this.shards.values()) {
      if (!isDirty) continue;
      try {
        if (!this.isCreated) createCacheFolder(this.folder);
        this.isCreated = true;
        const draft = `${file}.${temporaryName()}`;
        writeFileSync(draft, JSON.stringify(Object.fromEntries(digests)), { flag: "wx" });
        renameOver(draft, file);
      } catch {
        break;
      }
    }
    this.shards.clear();
  }

  private shardOf(path: string): Shard {
    const source = dirname(path);
    let shard = this.shards.get(source);
    if (!shard) {
      if (this.shards.size >= MAX_OPEN_SHARDS) this.flush();
      const file = join(this.folder, `${hash(`${this.command} ${source}`)}.json`);
      this.shards.set(source, (shard = { file, digests: readShard(file), isDirty: false }));
    }
    return shard;
  }
}
