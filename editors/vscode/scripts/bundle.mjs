// Builds `dist`: the extension as one file, and beside it a copy of the built command.
import { build } from "esbuild";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const COMMAND = "node_modules/@mdfix/cli/dist/bin";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

// The command's bytecode stays behind: it is for this Node, not for the editor's.
for (const name of ["mdfix.cjs", "worker.cjs", "chunks", "THIRD-PARTY-LICENSES.txt"]) {
  cpSync(join(COMMAND, name), join("dist/server", name), { recursive: true });
}

const bundled = Object.keys(metafile.inputs).flatMap((input) => /^.*node_modules\/[^/]+/.exec(input) ?? []);
const licences = [...new Set(bundled)].map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split("/").at(-1)}\n\n${readFileSync(join(folder, file), "utf8")}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences.sort().join("\n---\n\n"));
cpSync("../../LICENSE", "dist/LICENSE");
