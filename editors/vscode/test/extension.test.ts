import { beforeEach, expect, test, vi } from "vitest";
import { activate, deactivate } from "../src/extension";

const { clients, workspace } = vi.hoisted(() => ({
  clients: [],
  workspace: {
    isTrusted: false,
    workspaceFolders: [{ uri: { fsPath: "/project" } }],
    textDocuments: [{ isDirty: true, languageId: "bibtex", uri: "refs.bib" }],
    asRelativePath: (uri) => uri,
    getConfiguration: () => ({ get: (name, fallback) => (name === "path" ? "bin/mdfix" : fallback) }),
    onDidGrantWorkspaceTrust: vi.fn(),
    onDidChangeConfiguration: vi.fn(),
  },
}));

vi.mock("vscode", () => ({ workspace, commands: { registerCommand: () => {} } }));
vi.mock("vscode-languageclient/node", () => ({
  TransportKind: { stdio: 0 },
  LanguageClient: vi.fn(function (_id, _name, server, options) {
    const client = {
      server,
      options,
      runs: false,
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

test("a rename is refused if it reaches into a bibliography with unsaved changes", async () => {
  const rename = (edit) => clients[0].options.middleware.provideRenameEdits({}, {}, "key", {}, () => edit);
  await expect(rename(new Set(["a.qmd", "refs.bib"]))).rejects.toThrow("Save refs.bib first");
  await expect(rename(new Set(["a.qmd"]))).resolves.toEqual(new Set(["a.qmd"]));
});
