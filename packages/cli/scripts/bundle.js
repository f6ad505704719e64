// Builds `dist/bin`, the command with all its dependencies, as chunks that load only when a run needs them.
//
// A chunk starts at each `import()` of our own files and at each module in `ON_FIRST_USE`. It holds its own copy of
// whatever else it imports, so a module that chunks share must not count on being loaded once.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

const home = fileURLToPath(new URL("..", import.meta.url));
const inSource = (path) => join(home, "src", path);
const inSites = (path) => join(home, "..", "sites", "src", path);
const output = join(home, "dist", "bin");

/** Modules that load when one of their named exports is first used. Their importers may not use them at top level. */
const ON_FIRST_USE = {
  packages: /^(?:entities|gemoji|parse5|yaml|node:(?:child_process|crypto|os|tty|v8|worker_threads))$/,
  files: [
    "config/read-settings.ts",
    "external/format-code.ts",
    "external/lint-code-blocks.ts",
    "files/gitignore-rules.ts",
    "files/legacy-encoding.ts",
    "files/patterns.ts",
    "findings/explain.ts",
    "findings/format-annotations.ts",
    "pipeline/front-matter.ts",
    "pipeline/kept-layout/index.ts",
    "pipeline/repairs.ts",
    "terminal/line-changes.ts",
    "terminal/unified-diff.ts",
  ]
    .map(inSource)
    .concat(inSites("generators/index.ts")),
};
const BUILD_ID_PLACEHOLDER = "build-id-to-be-filled-in";

const options = {
  bundle: true,
  write: false,
  metafile: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  // The root's `paths` lead to the libraries' source, where constants can be inlined across packages.
  tsconfig: join(home, "..", "..", "tsconfig.json"),
};

/** The entry file of each chunk, by the chunk's file name. It grows while chunks are built. */
const entries = new Map();

function chunkFor(path, name = relative(inSource(""), path).replace(/^\W+|\.ts$/g, "")) {
  const file = `${name.replace(/\W+/g, "-")}.cjs`;
  entries.set(file, path);
  return `./${file}`;
}

// esbuild reads a named import as a property of this object, or of its prototype, at each use.
const standInFor = (specifier) => `
  let loaded;
  const get = (_, name) => name === "__esModule" ? undefined : (loaded ??= require(${JSON.stringify(specifier)}))[name];
  module.exports = Object.create(new Proxy({}, { get }));`;

const splitIntoChunks = {
  name: "split-into-chunks",
  setup({ onResolve, onLoad, resolve }) {
    onResolve({ filter: /./ }, async ({ path, kind, namespace, resolveDir, pluginData }) => {
      if (namespace === "stand-in") return { path, external: true };
      if (pluginData?.isNested || kind === "entry-point") return undefined;
      const isListedPackage = ON_FIRST_USE.packages.test(path) && kind === "import-statement";
      if (isListedPackage && path.startsWith("node:")) return { path, namespace: "stand-in" };
      const maySplit = path.startsWith(".") && [inSource(""), inSites("")].some((it) => resolveDir.startsWith(it));
      if (!isListedPackage && !maySplit) return undefined;

      const { path: file } = await resolve(path, { kind, resolveDir, pluginData: { isNested: true } });
      if (isListedPackage) return { path: chunkFor(file, path), namespace: "stand-in" };
      if (kind === "dynamic-import") return { path: chunkFor(file), external: true };
      return ON_FIRST_USE.files.includes(file) ? { path: chunkFor(file), namespace: "stand-in" } : undefined;
    });
    onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: standInFor(path) }));
  },
};

/** The folders of the packages whose code is in the bundle. */
const bundledPackages = new Set();

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
}

async function bundle(entry, more) {
  const { outputFiles, metafile } = await build({ ...options, entryPoints: [entry], ...more });
  for (const input of Object.keys(metafile.inputs)) {
    const [folder] = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [];
    if (folder) bundledPackages.add(folder);
  }
  return outputFiles[0].text;
}

function write(path, contents, mode) {
  mkdirSync(dirname(join(output, path)), { recursive: true });
  writeFileSync(join(output, path), contents, { mode });
}

/** V8 saves only the functions that it has compiled, so have it compile them all. */
function bytecodeOf(source, filename) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

async function importTypeScript(path) {
  const { code } = await transform(readFileSync(path, "utf8"), { loader: "ts" });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

rmSync(output, { recursive: true, force: true });

for (const [launcher, entry] of [
  ["mdfix.cjs", "bin/main.ts"],
  ["worker.cjs", "bin/worker.ts"],
]) {
  const define = { ENTRY_CHUNK: JSON.stringify(basename(chunkFor(inSource(entry)))) };
  write(launcher, `#!/usr/bin/env node\n${await bundle(inSource("bin/launcher.ts"), { define })}`, 0o755);
}

const chunks = new Map();
for (const [name, entry] of entries) {
  const define = { BUILD_ID: JSON.stringify(BUILD_ID_PLACEHOLDER) };
  chunks.set(name, await bundle(entry, { define, plugins: [splitIntoChunks] }));
}

const { bytecodeFolderName, CHECKSUM_BYTES, checksumOf, wrapChunk } = await importTypeScript(
  inSource("bin/chunk-format.ts"),
);
const buildId = createHash("sha256")
  .update([...chunks.values()].sort().join())
  .digest("hex");
for (const [name, draft] of chunks) {
  const source = draft.replaceAll(BUILD_ID_PLACEHOLDER, buildId);
  write(join("chunks", name), source);
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(checksumOf(source));
  write(join(bytecodeFolderName(), `${name}.bin`), Buffer.concat([checksum, bytecodeOf(wrapChunk(source), name)]));
}

write("THIRD-PARTY-LICENSES.txt", [...bundledPackages].map(licenceOf).sort().join("\n---\n\n"));
