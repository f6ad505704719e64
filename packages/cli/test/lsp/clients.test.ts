import { expect, test } from "vitest";
import { editing, Editor } from "./editor";

const OPTIONAL = {
  documentHighlight: "documentHighlightProvider",
  linkedEditingRange: "linkedEditingRangeProvider",
  onTypeFormatting: "documentOnTypeFormattingProvider",
  semanticTokens: "semanticTokensProvider",
  diagnostic: "diagnosticProvider",
};

test.each(Object.entries(OPTIONAL))("a client that asks for %s gets that alone", async (feature, provider) => {
  const { initialized } = await Editor.start({}, { capabilities: { textDocument: { [feature]: {} } } });
  expect(Object.values(OPTIONAL).filter((name) => initialized.capabilities[name])).toEqual([provider]);
});

test("a client without capabilities gets the oldest form of each answer", async () => {
  const editor = await editing("a.md", "# a\n\n### b\n", {}, { capabilities: {} });
  expect(editor.initialized.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  expect(await editor.ask("documentSymbol", "a.md")).toMatchObject([
    { name: "a", location: { uri: editor.uriOf("a.md") } },
    { name: "b", containerName: "a" },
  ]);

  const [{ command, arguments: given }] = await editor.actionsAt("a.md", "#‸## b");
  expect(editor.initialized.capabilities.executeCommandProvider.commands).toEqual([command]);
  await editor.request("workspace/executeCommand", { command, arguments: given });
  expect(editor.resultOf(editor.all("workspace/applyEdit")[0].edit)).toEqual({ "a.md": "# a\n\n## b\n" });
});

test("the status bar is told the flavor, the site and the settings file, also where that is broken", async () => {
  const editor = await editing("docs/a.md", "", { "mkdocs.yml": "site_name: a", "mdfix.toml": "" });
  const ask = () => editor.request("mdfix/documentInfo", { textDocument: { uri: editor.uriOf("docs/a.md") } });
  expect(await ask()).toMatchObject({
    flavor: "mkdocs",
    site: { name: "MkDocs", uri: editor.uriOf("mkdocs.yml") },
    settingsUri: editor.uriOf("mdfix.toml"),
  });
  editor.project.write({ "mdfix.toml": "=" });
  expect(await ask()).toMatchObject({ settingsUri: editor.uriOf("mdfix.toml") });
});
