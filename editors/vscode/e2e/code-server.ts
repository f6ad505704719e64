import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { expect, vi } from "vitest";

const VSIX = fileURLToPath(new URL("../mdfix.vsix", import.meta.url));
const PATIENCE_MS = 60_000;

function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = folders.flatMap((folder) => names.map((name) => join(folder, name))).find((it) => existsSync(it));
  if (!path) throw new Error(`These tests need ${names[0]} on the PATH`);
  return path;
}

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 200 });

function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.editor.enablePreview": false,
  "chat.disableAIFeatures": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "explorer.compactFolders": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** VS Code in a browser, with the packed extension and a folder of its own. Nothing leaves this machine. */
export class VsCode {
  private readonly home = realpathSync(mkdtempSync(join(tmpdir(), "mdfix-vscode-")));
  readonly folder = join(this.home, "project");

  /** `extensions` are more of them, as files below the folder of extensions. */
  async start({ files, settings = {}, extensions = {}, isTrusted = true }) {
    const { home } = this;
    writeFiles(this.folder, files);
    writeFiles(join(home, "extensions"), extensions);
    writeFiles(home, { "data/User/settings.json": JSON.stringify({ ...SETTINGS, ...settings }) });

    const program = process.env.CODE_SERVER ?? findProgram("code-server");
    // The program is a script that takes `node` from the PATH, and needs the one that it was built for.
    const PATH = dirname(program) + delimiter + process.env.PATH;
    const env = { PATH, HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: "{}" };
    const folders = ["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
    execFileSync(program, [...folders, "--install-extension", VSIX], { env });
    const flags = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check"];
    if (isTrusted) flags.push("--disable-workspace-trust");
    this.server = spawn(program, [...folders, ...flags], { env, detached: true });
    let log = "";
    for (const stream of [this.server.stdout, this.server.stderr]) stream.on("data", (chunk) => (log += chunk));
    await vi.waitFor(() => expect(log).toContain("listening on http://127.0.0.1:"), { timeout: PATIENCE_MS });
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);

    const executablePath = findProgram("chromium", "chromium-browser");
    const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    this.browser = await chromium.launch({ executablePath, args });
    this.page = await this.browser.newPage({ viewport: { width: 1280, height: 900 } });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await this.page.goto(`${origin}/?folder=${encodeURIComponent(this.folder)}`);
    await this.page.locator(".explorer-item").first().waitFor();
  }

  async stop() {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      const closed = once(this.server, "close");
      process.kill(-this.server.pid, "SIGKILL");
      await closed;
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  /** A file as it is saved, or nothing if it is not there. */
  read(name) {
    return existsSync(join(this.folder, name)) ? readFileSync(join(this.folder, name), "utf8") : undefined;
  }

  /** Types into the quick pick, and takes the first row once that is the right one. */
  async pick(query, row) {
    const { page } = this;
    const timeout = PATIENCE_MS / 6;
    // The pick closes when something else takes the focus, as the explorer does a moment after a rename.
    await vi.waitFor(
      async () => {
        await page.keyboard.press("Escape");
        await page.keyboard.press("Control+P");
        await page.locator(".quick-input-box input:focus").fill(query, { timeout });
        await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: row }).waitFor({ timeout });
      },
      { timeout: PATIENCE_MS },
    );
    await this.page.keyboard.press("Enter");
  }

  run(command) {
    return this.pick(`>${command}`, command);
  }

  async open(name) {
    const last = name.split("/").at(-1);
    await this.pick(name, last);
    await this.page.locator(".tab.active", { hasText: last }).waitFor();
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Opens a Markdown file, and waits until the server knows it. */
  async edit(name) {
    await this.open(name);
    await this.status.waitFor();
  }

  /** The editor drops a request when one of its own events overtakes it, as happens on a busy machine. */
  pressUntil(keys, read) {
    return eventually(async () => {
      await this.page.keyboard.press(keys);
      await this.page.waitForTimeout(2000);
      return read();
    });
  }

  goTo(line, column) {
    return this.pick(`:${line}:${column}`, String(line));
  }

  get status() {
    return this.page.locator('.statusbar-item[id$="mdfix.status"]');
  }

  labelsOf(selector) {
    return this.page.locator(selector).evaluateAll((rows) => rows.map((row) => row.getAttribute("aria-label")));
  }
}
