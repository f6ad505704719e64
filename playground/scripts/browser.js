import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

export const chromiumPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** Builds the site from the built packages, serves it below a path as a static host might, and starts a browser. */
export async function startSite() {
  const outDir = mkdtempSync(join(tmpdir(), "mdfix-playground-"));
  const config = { root: fileURLToPath(new URL("..", import.meta.url)), logLevel: "error", build: { outDir } };
  await build(config);
  const server = await preview({ ...config, base: "/play/", preview: { host: "127.0.0.1", port: 0 } });
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-lcd-text", "--disable-quic"],
  });
  async function stop() {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  }
  return { url: server.resolvedUrls.local[0], browser, stop };
}
