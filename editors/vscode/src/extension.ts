import { resolve } from "node:path";
import { commands, type ExtensionContext, workspace, type WorkspaceEdit } from "vscode";
import { LanguageClient, type ServerOptions, TransportKind } from "vscode-languageclient/node";

const LANGUAGES = ["markdown", "mdx", "quarto", "rmd"];

let client: LanguageClient | undefined;
/** Restarts wait for each other, so that no second server is left running. */
let pending: Promise<void> = Promise.resolve();

function serverOptions(context: ExtensionContext): ServerOptions {
  const path = workspace.isTrusted ? workspace.getConfiguration("mdfix").get("path", "") : "";
  if (path === "") {
    return { module: context.asAbsolutePath("dist/server/mdfix.cjs"), args: ["lsp"], transport: TransportKind.stdio };
  }
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath ?? "";
  const command = /[\\/]/.test(path) ? resolve(folder, path) : path;
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  return process.platform === "win32"
    ? { command: `"${command}"`, args: ["lsp"], options: { shell: true } }
    : { command, args: ["lsp"] };
}

/** The server reads a bibliography from disk, so its edits would miss their places in one with unsaved changes. */
function checked(edit: WorkspaceEdit | null | undefined): WorkspaceEdit | null | undefined {
  const unsaved = workspace.textDocuments.find(
    ({ isDirty, languageId, uri }) => isDirty && !LANGUAGES.includes(languageId) && edit?.has(uri),
  );
  if (unsaved) throw new Error(`Save ${workspace.asRelativePath(unsaved.uri)} first`);
  return edit;
}

async function start(context: ExtensionContext): Promise<void> {
  const externalTools = workspace.isTrusted && workspace.getConfiguration("mdfix").get("externalTools", true);
  client = new LanguageClient("mdfix", "mdfix", serverOptions(context), {
    documentSelector: LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    initializationOptions: { externalTools },
    middleware: {
      provideRenameEdits: async (document, position, name, token, next) =>
        checked(await next(document, position, name, token)),
    },
  });
  await client.start();
}

/** Starts the server, and starts it anew when its settings or the workspace's trust change. */
export async function activate(context: ExtensionContext): Promise<void> {
  // The client itself shows why a start has failed, and the next restart must still run.
  const restart = (): Promise<void> =>
    (pending = pending
      .then(deactivate)
      .then(() => start(context))
      .catch(() => {}));
  context.subscriptions.push(
    commands.registerCommand("mdfix.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (["mdfix.path", "mdfix.externalTools"].some((name) => change.affectsConfiguration(name))) void restart();
    }),
  );
  await restart();
}

/** Stops the server, if one runs. */
export async function deactivate(): Promise<void> {
  const last = client;
  client = undefined;
  if (last?.isRunning()) await last.dispose();
}
