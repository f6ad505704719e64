import { beforeEach, expect, test, vi } from "vitest";
import { activate, deactivate } from "../src/extension";

const { clients, workspace } = vi.hoisted(() => ({
  clients: [],
  workspace: {
    isTrusted: false,
    workspaceFolders: [{ uri: { fsPath: "/project" } }],
    textDocuments: ["refs.bib", "a.md"].map((path) => ({ isDirty: true, uri: { scheme: "file", path } })),
    onDidSaveTextDocument: vi.fn(),
    onDidOpenTextDocument: vi.fn(),
    getConfiguration: () => ({ get: (name, fallback) => (name === "path" ? "bin/mdfix" : fallback) }),
    onDidGrantWorkspaceTrust: vi.fn(),
    onDidChangeConfiguration: vi.fn(),
  },
}));

vi.mock("vscode", () => ({
  workspace,
  commands: { registerCommand: () => {} },
  StatusBarAlignment: {},
  window: {
    createOutputChannel: () => ({}),
    createStatusBarItem: () => ({ hide() {} }),
    onDidChangeActiveTextEditor() {},
  },
}));
vi.mock("vscode-languageclient/node", () => ({
  TransportKind: { stdio: 0 },
  LanguageClient: vi.fn(function (_id, _name, server, options) {
    const client = {
      server,
      options,
      runs: false,
      sent: [],
      code2ProtocolConverter: { asOpenTextDocumentParams: ({ uri }) => ({ textDocument: { uri: uri.path } }) },
      sendNotification: (method, { textDocument }) => client.sent.push(`${method} ${textDocument.uri}`),
      start: () => (client.runs = true),
      dispose: () => (client.runs = false),
      isRunning: () => client.runs,
    };
    clients.push(client);
    return client;
  }),
}));

beforeEach(async () => {
  clients.length = 0;
  workspace.isTrusted = false;
  await activate({ subscriptions: [], asAbsolutePath: (path) => `/extension/${path}` });
  return deactivate;
});

test("a workspace's command and tools run only once it is trusted", async () => {
  workspace.isTrusted = true;
  await workspace.onDidGrantWorkspaceTrust.mock.lastCall[0]();
  const started = clients.map(({ server, options, runs }) => [
    server.module ?? server.command,
    options.initializationOptions,
    runs,
  ]);
  expect(started).toEqual([
    ["/extension/dist/server/mdfix.cjs", { externalTools: false }, false],
    ["/project/bin/mdfix", { externalTools: true }, true],
  ]);
});

test("the server sees a bibliography's unsaved text for the time of a rename", async () => {
  const [{ options, sent }] = clients;
  await options.middleware.provideRenameEdits({}, {}, "key", {}, () => sent.push("rename"));
  expect(sent).toEqual(["textDocument/didOpen refs.bib", "rename", "textDocument/didClose refs.bib"]);
});
