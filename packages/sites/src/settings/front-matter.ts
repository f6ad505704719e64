import type { Files } from "../files";
import { at, parseData } from "./data";

const FRONT_MATTER = /^\uFEFF?\s*(---|\+\+\+)[ \t]*\r?\n([^]*?)^\1/my;
const PLAIN_VALUE = /^[:=] *(["']?)([\p{L}\p{N}/][\p{L}\p{N}/._ -]*?)\1\s*$/u;

function frontMatterIn(text: string): RegExpExecArray | null {
  FRONT_MATTER.lastIndex = 0;
  return FRONT_MATTER.exec(text);
}

export function hasFrontMatter(text: string): boolean {
  return frontMatterIn(text) !== null;
}

/** The value of one top-level key of a page's front matter. Only its lines are parsed, and a plain word needs no parser. */
export function fieldIn(text: string, key: string): unknown {
  const [, fence, body] = frontMatterIn(text) ?? [];
  if (!body) return undefined;
  const [, rest] =
    new RegExp(String.raw`^["']?${key}["']?[ \t]*([:=].*(?:\r?\n(?:[-\s\]"'].*)?$)*)`, "im").exec(body) ?? [];
  if (rest === undefined) return undefined;
  const plain = PLAIN_VALUE.exec(rest)?.[2];
  if (plain !== undefined) return plain;
  const parsed = fence === "+++" ? parseData(`key ${rest}`, ".toml") : parseData(`key${rest}`, ".yml");
  return "table" in parsed ? at(parsed.table, "key") : undefined;
}

/** `fieldIn` for a file. */
export function fieldOf(path: string, key: string, files: Files): unknown {
  return files.remember(path, `field ${key}`, () => fieldIn(files.read(path) ?? "", key));
}
