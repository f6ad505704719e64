import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { Project } from "../project";

/** Marks the cursor in the excerpt that `at` looks for. */
const CURSOR = "‸";

/** What an editor has unless a test says otherwise. */
const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

const linesOf = (text) => text.split(/(?<=\n|\r(?!\n))/);

function offsetOf(text, { line, character }) {
  return linesOf(text).slice(0, line).join("").length + character;
}

function positionOf(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export function applyEdits(text, edits) {
  const spans = edits.map(({ range, newText }) => [offsetOf(text, range.start), offsetOf(text, range.end), newText]);
  let result = "";
  let offset = 0;
  for (const [start, end, newText] of spans.sort((a, b) => a[0] - b[0])) {
    expect(start, "edits must not overlap").toBeGreaterThanOrEqual(offset);
    result += text.slice(offset, start) + newText;
    offset = end;
  }
  return result + text.slice(offset);
}

/** What is left of a stream when its whole messages are taken off. */
function withoutMessages(bytes) {
  for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(bytes.toString("latin1", 0, 40)));) {
    bytes = bytes.subarray(header[0].length + Number(header[1]));
  }
  return bytes.toString();
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** An editor, as far as the built `mdfix lsp` can tell. Each test also checks that it printed nothing else. */
export class Editor {
  /** The parameters of each notification and request that the server has sent, by method. */
  received = [];
  /** What the user replies to a request of the server. */
  answer: (params: unknown) => unknown = () => null;
  private buffers = new Map();

  static async start(files = {}, { args = "lsp --stdio", options = {}, ...params } = {}) {
    const editor = new Editor(new Project(files), args);
    editor.initialized = await editor.request("initialize", {
      processId: null,
      rootUri: pathToFileURL(editor.project.root).href,
      capabilities: CAPABILITIES,
      initializationOptions: { diagnosticsDelay: 0, ...options },
      ...params,
    });
    await editor.notify("initialized", {});
    return editor;
  }

  constructor(
    readonly project,
    args,
  ) {
    const server = (this.server = project.start(args));
    const output = [];
    let errors = "";
    server.stdout.on("data", (chunk) => output.push(chunk));
    server.stderr.on("data", (chunk) => (errors += chunk));
    this.closed = once(server, "close");
    this.connection = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    const keep = (method, params) => void this.received.push({ method, params });
    this.connection.onNotification(keep);
    this.connection.onRequest((method, params) => keep(method, params) ?? this.answer(params));
    this.connection.listen();
    onTestFinished(async () => {
      server.stdin.end();
      await this.closed;
      this.connection.dispose();
      expect([withoutMessages(Buffer.concat(output)), errors]).toEqual(["", ""]);
    });
  }

  request(method, params) {
    return params ? this.connection.sendRequest(method, params) : this.connection.sendRequest(method);
  }

  notify(method, params) {
    return params ? this.connection.sendNotification(method, params) : this.connection.sendNotification(method);
  }

  uriOf(name) {
    return name.startsWith("untitled:") ? name : pathToFileURL(this.project.path(name)).href;
  }

  nameOf(uri) {
    return decodeURIComponent(uri).replace(`file://${this.project.root}/`, "");
  }

  textOf(name) {
    return this.buffers.get(name)?.text ?? this.project.read(name);
  }

  open(name, text = this.project.read(name), languageId = "markdown") {
    this.buffers.set(name, { text, version: 1 });
    return this.notify("textDocument/didOpen", {
      textDocument: { uri: this.uriOf(name), languageId, version: 1, text },
    });
  }

  close(name) {
    this.buffers.delete(name);
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uriOf(name) } });
  }

  /** Replaces the first `old` with an incremental change. */
  type(name, old, text) {
    const buffer = this.buffers.get(name);
    const range = this.rangeOf(name, old);
    buffer.text = applyEdits(buffer.text, [{ range, newText: text }]);
    const textDocument = { uri: this.uriOf(name), version: ++buffer.version };
    return this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  rangeOf(name, excerpt) {
    const text = this.textOf(name);
    expect(text).toContain(excerpt);
    const start = text.indexOf(excerpt);
    return { start: positionOf(text, start), end: positionOf(text, start + excerpt.length) };
  }

  positionOf(name, excerpt) {
    const text = this.textOf(name);
    const start = offsetOf(text, this.rangeOf(name, excerpt.replace(CURSOR, "")).start);
    return positionOf(text, start + Math.max(0, excerpt.indexOf(CURSOR)));
  }

  ask(method, name, params = {}) {
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uriOf(name) }, ...params });
  }

  at(method, name, excerpt, params = {}) {
    return this.ask(method, name, { position: this.positionOf(name, excerpt), ...params });
  }

  actionsAt(name, excerpt, only) {
    const position = this.positionOf(name, excerpt);
    return this.ask("codeAction", name, {
      range: { start: position, end: position },
      context: { diagnostics: [], only },
    });
  }

  async format(name, range) {
    const params = { range, options: { tabSize: 4, insertSpaces: true } };
    return applyEdits(this.textOf(name), await this.ask(range ? "rangeFormatting" : "formatting", name, params));
  }

  /** The texts that a workspace edit would leave, by name. */
  resultOf({ changes }) {
    const named = Object.entries(changes).map(([uri, edits]) => [this.nameOf(uri), edits]);
    return Object.fromEntries(named.map(([name, edits]) => [name, applyEdits(this.textOf(name), edits)]));
  }

  textIn(name, { start, end }) {
    const text = this.textOf(name);
    return text.slice(offsetOf(text, start), offsetOf(text, end));
  }

  /** `a.md:3 text`, with the line from 1. */
  describe({ uri, range }) {
    const name = this.nameOf(uri);
    return `${name}:${range.start.line + 1} ${this.textIn(name, range)}`;
  }

  all(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  published(name) {
    return this.all("textDocument/publishDiagnostics").filter(({ uri }) => uri === this.uriOf(name));
  }

  /** Waits until the diagnostics of the buffer's version have these codes, and returns them. */
  showsCodes(name, codes) {
    return eventually(() => {
      const { version, diagnostics } = this.published(name).at(-1) ?? {};
      expect([version, diagnostics?.map(({ code }) => code)]).toEqual([this.buffers.get(name)?.version, codes]);
      return diagnostics;
    });
  }
}

/** An editor with one file open. */
export async function editing(name, text, files = {}, params = {}) {
  const editor = await Editor.start({ [name]: text, ...files }, params);
  await editor.open(name);
  return editor;
}
