import { expect, test } from "vitest";
import { PACKAGES, read, VERSION } from "../repository";

const SHIPPED = [...PACKAGES.map((name) => `packages/${name}`), "editors/vscode"];

test.each([...SHIPPED, "bench", "fuzz", "packaging", "playground"])("%s has the root's version", (folder) => {
  expect(JSON.parse(read(folder, "package.json")).version).toBe(VERSION);
});

test.each(SHIPPED)("the changelog of %s starts with that version", (folder) => {
  expect(/^## (.*)/m.exec(read(folder, "CHANGELOG.md"))[1]).toBe(VERSION);
});
