import { gitRecords } from "../since/git";
import { pathWithin } from "./paths";

/** Asks git, once for each repository, whether it tracks a file. */
export function trackedFiles(): (top: string, path: string) => boolean {
  const byRepository = new Map<string, Set<string>>();
  const list = (top: string): string[] => {
    try {
      // A file system monitor is a program that the repository's settings name.
      return gitRecords(top, ["-c", "core.fsmonitor=", "ls-files", "-z"]);
    } catch {
      // Without git's word, the file stays ignored and so untouched.
      return [];
    }
  };
  return (top, path) => {
    if (!byRepository.has(top)) byRepository.set(top, new Set(list(top)));
    return byRepository.get(top)!.has(pathWithin(top, path) ?? "");
  };
}
