import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { type OutputChannel, ProgressLocation, Uri, window, workspace, type WorkspaceFolder } from "vscode";
import type { Command } from "./command";

async function chooseFolder(): Promise<WorkspaceFolder | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 0) void window.showErrorMessage("mdfix: open a folder first");
  return folders.length > 1 ? window.showWorkspaceFolderPick() : folders[0];
}

function runInit(command: Command, cwd: string): Promise<{ stdout: string; stderr: string }> {
  const run = promisify(execFile);
  if ("command" in command) return run(command.command, ["init"], { cwd, shell: command.shell });
  return run(process.execPath, [command.module, "init"], { cwd, env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } });
}

/** Runs `mdfix init` in a folder of the workspace, and opens the settings that it writes. */
export async function init(command: Command, output: OutputChannel): Promise<void> {
  if (!workspace.isTrusted) return void window.showErrorMessage("mdfix: init runs only in a trusted workspace");
  const folder = await chooseFolder();
  if (!folder) return;
  try {
    const progress = { location: ProgressLocation.Window, title: "mdfix init" };
    const { stdout, stderr } = await window.withProgress(progress, () => runInit(command, folder.uri.fsPath));
    output.append(stdout + stderr);
    output.show(true);
    await window.showTextDocument(Uri.joinPath(folder.uri, "mdfix.toml"));
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    void window.showErrorMessage(`mdfix init: ${stderr?.trim() || message}`);
  }
}
