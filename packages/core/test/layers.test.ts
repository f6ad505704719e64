import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const SOURCE = new URL("../src/", import.meta.url);
/** A layer may import those before it. The files beside these folders are the entry points, and come last. */
const LAYERS = ["text", "tree", "parse", "fill", "print", "guard", "apply", "plain", "dialects"];

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));

/** Imports of types count too. */
const imports = files.flatMap((file) =>
  [...readFileSync(new URL(file, SOURCE), "utf8").matchAll(/(?:from |import\(?\s*)"(\.[^"]*)"/g)].map(([, path]) => {
    const target = posix.join(posix.dirname(file), path);
    return [file, files.includes(`${target}.ts`) ? `${target}.ts` : `${target}/index.ts`];
  }),
);

const rankOf = (file) => (file.includes("/") ? LAYERS.indexOf(file.split("/")[0]) : LAYERS.length);
const folderOf = (file) => posix.dirname(file).split("/").slice(0, 2).join("/");

/** The folders from which imports lead back to themselves. */
function foldersInCircles(edges) {
  const between = edges.map((edge) => edge.map(folderOf)).filter(([from, to]) => from !== to);
  return [...new Set(between.map(([from]) => from))].filter((start) => {
    const reached = new Set(between.filter(([from]) => from === start).map(([, to]) => to));
    for (const folder of reached) for (const [from, to] of between) if (from === folder) reached.add(to);
    return reached.has(start);
  });
}

test("each file is in a layer, and imports no later one", () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(imports.filter(([from, to]) => rankOf(to) > rankOf(from))).toEqual([]);
});

test("no folders import each other in a circle", () => {
  expect(foldersInCircles(imports)).toEqual([]);
  expect(foldersInCircles([...imports, ["dialects/commonmark/a.ts", "dialects/gfm/index.ts"]])).toContain(
    "dialects/gfm",
  );
});
