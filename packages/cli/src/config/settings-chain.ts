import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { describeError, InputError } from "../errors";
import { displayPath } from "../files/paths";
import { isTable, type Table } from "./tables";

/** Lists that grow along a chain of files and overrides, where any other list is replaced. */
const ADDING_UP = new Set(["extend-include", "extend-exclude", "extend-select"]);

/** The table `own`, in which each list that adds up starts with the entries that `base` has for it. */
export function withInheritedLists<Own extends Table>(base: Table, own: Own): Own {
  const entries = Object.entries(own).map(([key, value]) => {
    const below = base[key];
    if (isTable(below) && isTable(value)) return [key, withInheritedLists(below, value)];
    const addsUp = ADDING_UP.has(key) && Array.isArray(below) && Array.isArray(value);
    return [key, addsUp ? [...(below as unknown[]), ...(value as unknown[])] : value];
  });
  return Object.fromEntries(entries) as Own;
}

/**
 * The real path of the file that `extend` names. `chain` holds the real paths that lead there, and last the file
 * with the key.
 */
export function extendedPath(written: string, chain: readonly string[]): string {
  const path = resolve(
    dirname(chain.at(-1)!),
    written.replace(/^~(?=[/\\]|$)/, () => process.env.HOME || homedir()),
  );
  let real: string;
  try {
    real = realpathSync(path);
  } catch (error) {
    throw new InputError(`"extend" names ${displayPath(path)}: ${describeError(error)}`);
  }
  if (!chain.includes(real)) return real;
  const circle = [...chain.slice(chain.indexOf(real)), real];
  throw new InputError(`"extend" makes a cycle: ${circle.map(displayPath).join(" extends ")}`);
}
