import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import { isTable } from "../config/tables";
import { foldersUpFrom } from "./programs";

function tomlAt(path: string): object | undefined {
  try {
    return parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch {
    // Rust's own tools say what is wrong with it.
    return undefined;
  }
}

function editionAt(table: unknown, ...keys: string[]): string | undefined {
  const value = [...keys, "edition"].reduce((above, key) => (isTable(above) ? above[key] : undefined), table);
  return typeof value === "string" && /^\d{4}$/.test(value) ? value : undefined;
}

/** The edition in the settings that rustfmt reads for a document. It reads only the nearest. */
export function rustfmtEdition(document: string): string | undefined {
  for (const folder of foldersUpFrom(dirname(document))) {
    const settings = tomlAt(join(folder, ".rustfmt.toml")) ?? tomlAt(join(folder, "rustfmt.toml"));
    if (settings) return editionAt(settings);
  }
  return undefined;
}

/** The edition of the book, crate or workspace around a document. */
export function projectEdition(document: string): string | undefined {
  for (const folder of foldersUpFrom(dirname(document))) {
    const cargo = tomlAt(join(folder, "Cargo.toml"));
    const edition =
      editionAt(tomlAt(join(folder, "book.toml")), "rust") ??
      editionAt(cargo, "package") ??
      editionAt(cargo, "workspace", "package");
    if (edition) return edition;
  }
  return undefined;
}
