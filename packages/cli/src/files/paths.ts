import { pathWithin } from "../platform";

export { pathWithin };

/** An absolute path as messages show it: from the working directory if it lies there. */
export function displayPath(path: string): string {
  return pathWithin(process.cwd(), path) ?? path;
}
