import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, inject, onTestFinished, test } from "vitest";
import { PACKAGES, read } from "../repository";
import { UserProject } from "../user-project";

const project = new UserProject(inject("everything"));
const { mapCodeBlocks } = await import(project.path("node_modules/@mdfix/fences/dist/index.js"));

/** What a page's examples leave to the reader. */
const PREAMBLES = {
  "packages/lint/README.md": "globalThis.files = globalThis.folders = {};",
};

/** The `js` blocks of a page, as one module. */
function examplesOf(page) {
  const blocks = [PREAMBLES[page] ?? ""];
  mapCodeBlocks(read(page), ({ language, code }) => void (language === "js" && blocks.push(code)));
  return blocks.join("\n");
}

/** A comment after an expression states its result: `// => value`, `// "text"`, or the lines of a table. */
const withAssertions = (code) =>
  code
    .replace(/^(.*);\s+\/\/ (?:=> |(?="))(.*)$/gm, "results.push([$1, $2]);")
    .replace(/^(.*);\n((?:\/\/ \|.*\n?)+)/gm, (_, call, table) => {
      return `results.push([${call}, ${JSON.stringify(`${table.replace(/^\/\/ /gm, "").trimEnd()}\n`)}]);\n`;
    });

const pages = PACKAGES.filter((name) => name !== "lsp").map((name) => `packages/${name}/README.md`);

test.each([...pages, "docs/library.md"])("the examples in %s give what they say", (page) => {
  project.write("example.mjs", `const results = [];\n${withAssertions(examplesOf(page))}\nconsole.log("%j", results);`);
  const results = JSON.parse(project.run(process.execPath, ["example.mjs"]));
  expect(results).not.toEqual([]);
  for (const [actual, stated] of results) expect(actual).toEqual(stated);
});

test("the example in packages/lsp/README.md is a server that formats", async () => {
  project.write("server.mjs", examplesOf("packages/lsp/README.md"));
  const server = spawn(process.execPath, ["server.mjs"], { cwd: project.folder, stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void server.kill());
  const textDocument = { uri: "file:///beds.md", languageId: "markdown", version: 1, text: "*  leek\n" };
  for (const message of [
    { id: 1, method: "initialize", params: { capabilities: {} } },
    { method: "initialized", params: {} },
    { method: "textDocument/didOpen", params: { textDocument } },
    { id: 2, method: "textDocument/formatting", params: { textDocument, options: {} } },
  ]) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }

  let answers = "";
  server.stdout.on("data", (data) => (answers += data).includes('"id":2') && server.stdin.end());
  await once(server, "close");
  expect(answers).toMatch(/"id":2,"result":\[.*"newText":"-/);
});
