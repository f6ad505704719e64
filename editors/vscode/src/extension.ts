import { commands, type ExtensionContext, type LogOutputChannel, type Uri, window, workspace } from "vscode";
import { LanguageClient, type ServerOptions, TransportKind } from "vscode-languageclient/node";
import { type Command, findCommand } from "./command";
import { init } from "./init";
import { type DocumentInfo, Status } from "./status";
import { withUnsavedFiles } from "./unsaved-files";
import { lessBuiltInLinkUpdates, YIELDING } from "./yielding";

const LANGUAGES = ["markdown", "mdx", "quarto", "rmd"];

let client: LanguageClient | undefined;
/** Restarts wait for each other, so that no second server is left running. */
let pending: Promise<void> = Promise.resolve();

function serverOptions(command: Command): ServerOptions {
  return "module" in command
    ? { module: command.module, args: ["lsp"], transport: TransportKind.stdio }
    : { command: command.command, args: ["lsp"], options: { shell: command.shell } };
}

async function start(command: Command, outputChannel: LogOutputChannel, status: Status): Promise<void> {
  const externalTools = workspace.isTrusted && workspace.getConfiguration("mdfix").get("externalTools", true);
  const started: LanguageClient = new LanguageClient("mdfix", "mdfix", serverOptions(command), {
    documentSelector: LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    initializationOptions: { externalTools },
    outputChannel,
    middleware: {
      ...YIELDING,
      provideRenameEdits: (document, position, name, token, next) =>
        withUnsavedFiles(started, async () => next(document, position, name, token)),
      workspace: {
        async willRenameFiles(event, next) {
          const edit = await withUnsavedFiles(started, () => next(event));
          return edit && lessBuiltInLinkUpdates(edit, event);
        },
      },
    },
  });
  client = started;
  await started.start();
  await status.update();
}

/** Nothing for a file that is not ours, or from a server that is too old to say. */
async function documentInfo(uri: Uri): Promise<DocumentInfo | undefined> {
  if (!client?.isRunning()) return undefined;
  const textDocument = { uri: client.code2ProtocolConverter.asUri(uri) };
  return client.sendRequest<DocumentInfo | undefined>("mdfix/documentInfo", { textDocument }).catch(() => undefined);
}

/** Starts the server, and starts it anew when its settings or the workspace's trust change. */
export async function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel("mdfix", { log: true });
  const status = new Status(documentInfo);
  // The client itself shows why a start has failed, and the next restart must still run.
  const restart = (): Promise<void> =>
    (pending = pending
      .then(deactivate)
      .then(() => start(findCommand(context), output, status))
      .catch(() => {}));
  context.subscriptions.push(
    output,
    status,
    commands.registerCommand("mdfix.restart", restart),
    commands.registerCommand("mdfix.init", () => init(findCommand(context), output)),
    commands.registerCommand("mdfix.openSettings", status.openSettings),
    window.onDidChangeActiveTextEditor(status.update),
    workspace.onDidSaveTextDocument(status.update),
    workspace.onDidOpenTextDocument(status.update),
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
