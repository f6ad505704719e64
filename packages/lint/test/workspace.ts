import { type Host, lint, type LintOptions, Workspace } from "../src";

export type Files = Record<string, string>;

/** A host of files below `/p`. It notes each path that it reads. */
export function hostOf(files: Files, reads: string[] = []): Host {
  return {
    readFile: (path) => (reads.push(path), files[path.slice("/p/".length)]),
    readFolder(folder) {
      const prefix = folder.replace(/\/?$/, "/");
      const below = Object.keys(files).flatMap((name) =>
        `/p/${name}`.startsWith(prefix) ? `/p/${name}`.slice(prefix.length) : [],
      );
      return below.map((name) => [name.split("/")[0]!, name.includes("/") ? "folder" : "file"]);
    },
  };
}

export const workspaceOf = (files: Files, reads?: string[]): Workspace => new Workspace(hostOf(files, reads));

/** The findings in the first file, each as its code and the text that it marks. */
export function found(files: Files, options: LintOptions = {}): string[] {
  const [name, text] = Object.entries(files)[0]!;
  const findings = lint(text, { path: `/p/${name}`, workspace: workspaceOf(files), ...options });
  return findings.map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);
}
