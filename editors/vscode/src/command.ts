import { resolve } from "node:path";
import { type ExtensionContext, workspace } from "vscode";

/** How to start mdfix. With `module`, the editor's own Node runs the bundled copy. */
export type Command = { module: string } | { command: string; shell: boolean };

/** The command that the user has chosen, or else the bundled one. */
export function findCommand(context: ExtensionContext): Command {
  const path = workspace.isTrusted ? workspace.getConfiguration("mdfix").get("path", "") : "";
  if (path === "") return { module: context.asAbsolutePath("dist/server/mdfix.cjs") };
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath ?? "";
  const command = /[\\/]/.test(path) ? resolve(folder, path) : path;
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  return process.platform === "win32" ? { command: `"${command}"`, shell: true } : { command, shell: false };
}
