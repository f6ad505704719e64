import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { entryPointsOf, PACKAGES, ROOT } from "../repository";
import { UserProject } from "../user-project";

const NODE16 = ["node16", "node16", ["mts", "cts"]];
const BUNDLER = ["bundler", "esnext", ["ts"]];

/** Compiles a source as each kind of module, and checks the packages' declarations too. */
function typeErrors(project, source, [moduleResolution, module, extensions], options = {}) {
  const files = extensions.map((extension) => `typed.${extension}`);
  for (const file of files) project.write(file, source);
  const compilerOptions = {
    module,
    moduleResolution,
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    lib: ["es2022"],
    ...options,
  };
  project.write("tsconfig.json", JSON.stringify({ files, compilerOptions }));
  const { status, stdout } = project.attempt(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]);
  return { status, stdout };
}

describe("core and wrap, alone in a project", () => {
  const project = UserProject.create(join(inject("scratch"), "wrap"));
  beforeAll(() => project.install(inject("tarballs").core, inject("tarballs").wrap));

  test("bring no other package", () => {
    expect(readdirSync(project.path("node_modules"))).toEqual([".package-lock.json", "@mdfix"]);
  });

  test.each([
    ["main.mjs", 'import { apply } from "@mdfix/core"; import { wrapTransform } from "@mdfix/wrap";'],
    ["main.cjs", 'const { apply } = require("@mdfix/core"), { wrapTransform } = require("@mdfix/wrap");'],
  ])("run from %s", (file, imports) => {
    project.write(file, `${imports} process.stdout.write(apply("> 漢字 two", [wrapTransform({ width: 9 })]));`);
    expect(project.attempt(process.execPath, [file])).toMatchObject({ stdout: "> 漢字\n> two", stderr: "" });
  });

  test.each([NODE16, BUNDLER])("have types under %s", (...resolution) => {
    const source = `
      import { apply, type Warning } from "@mdfix/core";
      import { wrap, wrapTransform } from "@mdfix/wrap";
      const warnings: Warning[] = [];
      export const text: string = apply("a", [wrapTransform()], { onWarning: (warning) => warnings.push(warning) });
      // @ts-expect-error
      wrap(text, { mode: "diagonal" });`;
    expect(typeErrors(project, source, resolution)).toEqual({ status: 0, stdout: "" });
  });
});

describe("every entry point", () => {
  const project = new UserProject(inject("everything"));
  const entryPoints = PACKAGES.flatMap(entryPointsOf);

  test.each(entryPoints)("%s exports the same to import and require", (entryPoint) => {
    const script = `import("${entryPoint}").then((imported) =>
      console.log("%j", [imported, require("${entryPoint}")].map((module) => Object.keys(module).sort())))`;
    const [imported, required] = JSON.parse(project.run(process.execPath, ["-e", script]));
    expect(imported).not.toEqual([]);
    expect(required).toEqual(imported);
  });

  // This reads the declarations of both formats, and `bundler` resolves to the same files.
  test("has declarations that compile", () => {
    const source = entryPoints.map((entryPoint, index) => `export * as m${index} from "${entryPoint}";`).join("\n");
    expect(typeErrors(project, source, NODE16, { lib: ["es2022", "dom"] })).toEqual({ status: 0, stdout: "" });
  });
});
