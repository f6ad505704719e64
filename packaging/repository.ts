import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The published packages, without their scope. */
export const PACKAGES = readdirSync(join(ROOT, "packages"));

/** The text of a file, by its path from the checkout's folder. */
export const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");

/** The version that everything in the checkout has. */
export const VERSION = JSON.parse(read("package.json")).version;

/** What a user can import from a package, such as `@mdfix/core` and `@mdfix/core/internal`. */
export const entryPointsOf = (name) =>
  Object.keys(JSON.parse(read("packages", name, "package.json")).exports)
    .filter((subpath) => !subpath.endsWith(".json"))
    .map((subpath) => `@mdfix/${name}${subpath.slice(1)}`);
