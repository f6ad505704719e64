import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import type { ServerHost } from "./host";
import { answerRequests, capabilitiesFor } from "./requests";
import { Board } from "./session/board";
import { Consent } from "./session/consent";
import { messageOf, Messages } from "./session/messages";
import { ProjectFiles } from "./session/project-files";
import { pathOfUri } from "./session/protocol";
import { Publisher } from "./session/publisher";
import { Session } from "./session/session";
import { Settings } from "./session/settings";

const DIAGNOSTICS_DELAY_MS = 150;
/** How often files are checked for changes that the editor has not reported. */
const POLL_INTERVAL_MS = 2000;
const WATCHED_FILES = [
  "**/*.{toml,json,yml,yaml,bib,bibtex,biblatex,ris,md,markdown,mdx,qmd,Rmd,rmd}",
  "**/{conf.py,Gemfile,.gitignore,_redirects,.marprc}",
  "**/*.config.{js,mjs,cjs,ts,mts}",
  "**/.vitepress/*",
];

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

/** `checkFiles` looks at all that lies around the documents. */
function followDocuments(connection: Connection, session: Session, checkFiles: () => void): void {
  connection.onDidOpenTextDocument(({ textDocument }) => {
    session.open(textDocument);
    checkFiles();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    session.change(uri, version, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => session.close(textDocument.uri));
  connection.onDidSaveTextDocument(checkFiles);
  connection.onDidChangeWatchedFiles(checkFiles);
  connection.onDidChangeConfiguration(checkFiles);
}

function answerPulls(connection: Connection, session: Session, publisher: Publisher, board: Board): void {
  connection.languages.diagnostics.on(async ({ textDocument: { uri }, previousResultId }) => {
    session.glance();
    const document = session.documentAt(uri);
    if (document) await publisher.settle(document);
    return board.pull(uri, previousResultId);
  });
  connection.languages.diagnostics.onWorkspace(({ previousResultIds }) => board.pullAll(previousResultIds));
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
      .register(DidChangeWatchedFilesNotification.type, {
        watchers: WATCHED_FILES.map((globPattern) => ({ globPattern })),
      })
      .catch((error) => messages.log(`The editor watches no files: ${messageOf(error)}`));
  }
}

/** Serves an editor over a connection of `vscode-languageserver`, until the editor ends it. */
export function startServer(connection: Connection, host: ServerHost): void {
  connection.onInitialize((params) => {
    const { capabilities: client, workspaceFolders, rootUri } = params;
    const { externalTools, delay } = readOptions(params);
    const messages = new Messages(connection);
    const board = new Board(connection, client);
    const publisher = new Publisher(board, messages, new Consent(connection, externalTools === true), delay);
    const session = new Session(host, new Settings(host, externalTools ?? true, messages), publisher);
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    const projectFiles = new ProjectFiles(session, board);

    const checkFiles = (): void => {
      try {
        session.refresh();
        projectFiles.publish();
      } catch (error) {
        messages.log(`Files could not be checked for changes: ${messageOf(error)}`);
      }
    };
    const poll = setInterval(checkFiles, POLL_INTERVAL_MS);
    connection.onShutdown(() => clearInterval(poll));
    connection.onInitialized(() => {
      followWorkspace(connection, session, messages, client);
      checkFiles();
    });
    followDocuments(connection, session, checkFiles);
    answerPulls(connection, session, publisher, board);
    answerRequests(connection, session, messages, client);
    return {
      serverInfo: { name: "mdfix" },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        ...capabilitiesFor(client),
      },
    };
  });
  connection.listen();
}
