import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { readdirSync, readFileSync } from "node:fs";
import { publint } from "publint";
import { describe, expect, inject, test } from "vitest";
import { PACKAGES, read } from "../repository";
import { UserProject } from "../user-project";

describe.each(PACKAGES)("the tarball of %s", (name) => {
  const tarball = new Uint8Array(readFileSync(inject("tarballs")[name]));
  const installed = new UserProject(`${inject("everything")}/node_modules/@mdfix/${name}`);

  test("describes itself", () => {
    expect(JSON.parse(installed.read("package.json"))).toMatchObject({
      description: expect.stringMatching(/\w/),
      keywords: expect.arrayContaining(["markdown"]),
      license: "MIT",
      repository: { type: "git", directory: `packages/${name}` },
      sideEffects: false,
      engines: JSON.parse(read("package.json")).engines,
    });
  });

  test("holds the build, a README, a changelog and the licence, and nothing else", () => {
    const files = readdirSync(installed.folder).filter((file) => !/^(?:schema\.json|node_modules)$/.test(file));
    expect(files.sort()).toEqual(["CHANGELOG.md", "LICENSE", "README.md", "dist", "package.json"]);
    expect(installed.read("LICENSE")).toBe(read("LICENSE"));
  });

  test("passes publint", async () => {
    const { messages } = await publint({ pack: { tarball: tarball.buffer }, level: "warning" });
    expect(messages).toEqual([]);
  });

  test("has the right types under every module resolution", async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball));
    expect({ types, problems }).toEqual({ types: { kind: "included" }, problems: [] });
  });
});
