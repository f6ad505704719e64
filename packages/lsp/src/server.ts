import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import type { ServerHost } from "./host";
import { answerRequests } from "./requests";
import { Consent } from "./session/consent";
import { messageOf, Messages } from "./session/messages";
import { pathOfUri } from "./session/protocol";
import { Publisher } from "./session/publisher";
import { Session } from "./session/session";
import { Settings } from "./session/settings";

const DIAGNOSTICS_DELAY_MS = 150;
/** How often files are checked for changes that the editor has not reported. */
const POLL_INTERVAL_MS = 2000;
const WATCHED_FILES = "**/*.{toml,json,yml,yaml,bib,bibtex,biblatex,ris,md,markdown,mdx,qmd,Rmd,rmd}";

interface ServerOptions {
  /** Absent if the user is to be asked. */
  externalTools: boolean | undefined;
  delay: number;
}

function readOptions({ initializationOptions }: InitializeParams): ServerOptions {
  const { externalTools, diagnosticsDelay } = (initializationOptions ?? {}) as Record<string, unknown>;
  return {
    // A mistyped "false" must not start programs.
    externalTools: externalTools === undefined || externalTools === null ? undefined : externalTools === true,
    delay: typeof diagnosticsDelay === "number" && diagnosticsDelay >= 0 ? diagnosticsDelay : DIAGNOSTICS_DELAY_MS,
  };
}

function pathsOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOfUri(uri) ?? []);
}

function followDocuments(connection: Connection, session: Session): void {
  connection.onDidOpenTextDocument(({ textDocument }) => session.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    session.change(uri, version, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => session.close(textDocument.uri));
  connection.onDidSaveTextDocument(() => session.refresh());
  connection.onDidChangeWatchedFiles(() => session.refresh());
  connection.onDidChangeConfiguration(() => session.refresh());
}

function followWorkspace(
  connection: Connection,
  session: Session,
  messages: Messages,
  client: ClientCapabilities,
): void {
  if (client.workspace?.workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = pathsOf(removed);
      session.folders = [...session.folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
    });
  }
  if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED_FILES }] })
      .catch((error) => messages.log(`The editor watches no files: ${messageOf(error)}`));
  }
}

/** Serves an editor over a connection of `vscode-languageserver`, until the editor ends it. */
export function startServer(connection: Connection, host: ServerHost): void {
  connection.onInitialize((params) => {
    const { capabilities: client, workspaceFolders, rootUri } = params;
    const { externalTools, delay } = readOptions(params);
    const messages = new Messages(connection);
    const session = new Session(
      host,
      new Settings(host, externalTools ?? true, messages),
      new Publisher(connection, messages, new Consent(connection, externalTools === true), delay),
    );
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));

    const poll = setInterval(() => {
      try {
        session.refresh();
      } catch (error) {
        messages.log(`Files could not be checked for changes: ${messageOf(error)}`);
      }
    }, POLL_INTERVAL_MS);
    connection.onShutdown(() => clearInterval(poll));
    connection.onInitialized(() => followWorkspace(connection, session, messages, client));
    followDocuments(connection, session);
    return {
      serverInfo: { name: "mdfix" },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...answerRequests(connection, session, messages, client),
      },
    };
  });
  connection.listen();
}
