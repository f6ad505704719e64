import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A formatter, set to wrap prose at 80 columns with its cache and its formatting of embedded code off. */
export interface Tool {
  name: string;
  /** Settings files to put in the working directory. */
  files?: Record<string, string>;
  /** The command that formats a path in place. */
  format: (path: string) => string[];
}

const require = createRequire(import.meta.url);
const manifestOf = (name: string): string =>
  fileURLToPath(new URL(`../node_modules/${name}/package.json`, import.meta.url));
const inPackage = (name: string, path: string): string => join(dirname(manifestOf(name)), path);

/** The version of a peer, by its package's name. */
export function versionOf(name: string): string {
  return (require(manifestOf(name)) as { version: string }).version;
}

/** A peer's own binary. Going through its Node launcher would charge it for a start-up that it does not need. */
function nativeBinary(name: string): string {
  const { optionalDependencies } = require(manifestOf(name)) as { optionalDependencies: Record<string, string> };
  const requireFromPeer = createRequire(require.resolve(manifestOf(name)));
  const candidates = Object.keys(optionalDependencies).filter((key) =>
    key.includes(`${process.platform}-${process.arch}`),
  );
  for (const candidate of candidates) {
    try {
      return join(dirname(requireFromPeer.resolve(`${candidate}/package.json`)), name);
    } catch {
      // That one is for another C library.
    }
  }
  throw new Error(`${name} has no binary for this platform`);
}

const node = process.execPath;
const PRETTIER_SETTINGS = JSON.stringify({ proseWrap: "always", printWidth: 80, embeddedLanguageFormatting: "off" });

/** One build of mdfix. */
export interface Build extends Tool {
  /** Its command with these arguments. */
  run: (...args: string[]) => string[];
}

/** The build whose `mdfix.cjs` is at `script`. */
export function buildAt(name: string, script: string): Build {
  const run = (...args: string[]): string[] => [node, script, ...args];
  return { name, run, format: (path) => run("format", "--no-cache", path) };
}

/** This checkout's build. */
export const MDFIX: Build = buildAt("mdfix", inPackage("@mdfix/cli", "dist/bin/mdfix.cjs"));

/** The built `mdfix` with these arguments. */
export const mdfix = MDFIX.run;

/** `oxfmt` with these arguments. Its native code is a Node add-on, so Node does start it. */
export const oxfmt = (...args: string[]): string[] => [node, inPackage("oxfmt", "bin/oxfmt"), ...args];

/** The fastest peer. */
export const OXFMT: Tool = {
  name: "oxfmt",
  files: { ".oxfmtrc.json": PRETTIER_SETTINGS },
  format: (path) => oxfmt("--write", path),
};

/** The other formatters. */
export const PEERS: Tool[] = [
  OXFMT,
  {
    name: "dprint",
    files: {
      "dprint.json": JSON.stringify({
        markdown: { textWrap: "always", lineWidth: 80 },
        plugins: [inPackage("@dprint/markdown", "plugin.wasm")],
      }),
    },
    format: (path) => [nativeBinary("dprint"), "fmt", "--incremental=false", path],
  },
  {
    name: "rumdl",
    files: { ".rumdl.toml": '[MD013]\nline-length = 80\nreflow = true\nreflow-mode = "normalize"\n' },
    format: (path) => [nativeBinary("rumdl"), "fmt", "--no-cache", "--silent", path],
  },
  {
    name: "prettier",
    files: { ".prettierrc.json": PRETTIER_SETTINGS },
    format: (path) => [node, inPackage("prettier", "bin/prettier.cjs"), "--write", "--log-level=error", path],
  },
];

/** The other linters, with their default rules, which differ, and with no cache. */
export const LINTERS: { name: string; lint: (folder: string) => string[] }[] = [
  { name: "rumdl", lint: (folder) => [nativeBinary("rumdl"), "check", "--no-cache", folder] },
  {
    name: "markdownlint-cli2",
    lint: (folder) => [node, inPackage("markdownlint-cli2", "markdownlint-cli2-bin.mjs"), `${folder}/**/*.md`],
  },
];
