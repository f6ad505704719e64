import { buildSync } from "esbuild";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { expect, inject, test } from "vitest";
import { PACKAGES, read } from "../repository";

/** The budgets are the rows of the manual's table: a package, what is imported from it, and kilobytes. */
const BUDGETS = [
  ...read("docs/library.md").matchAll(/^\| `@mdfix\/([\w-]+)` +\| (all|`\w+`) +\|.*\| +(\d+) \|$/gm),
].map(([, name, imported, budget]) => ({
  name,
  imported: imported.replace(/`(\w+)`/, "{ $1 }"),
  budget: Number(budget),
}));

/** For a browser, esbuild refuses an import of any of Node's modules. */
function bundle(name, imported, contents = `export ${imported === "all" ? "*" : imported} from "@mdfix/${name}"`) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents,
      resolveDir: inject("everything"),
    },
    platform: "browser",
    globalName: "library",
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput);
  const packages = inputs.flatMap(([path]) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return { code: outputFiles[0].text, packages: [...new Set(packages)].sort() };
}

/** Runs a bundle with the language's own globals and the few of a browser's that dependencies use. */
const load = (code) => runInNewContext(`${code}; library`, { atob, TextDecoder, TextEncoder });

test("every package but the plugin, which needs Node, has a budget", () => {
  expect(
    BUDGETS.filter(({ imported }) => imported === "all")
      .map(({ name }) => name)
      .sort(),
  ).toEqual(PACKAGES.filter((name) => name !== "prettier-plugin"));
});

test.for(BUDGETS)("$imported of $name loads in a browser, within $budget KB", async (row, { annotate }) => {
  const { code } = bundle(row.name, row.imported);
  const kilobytes = gzipSync(code).length / 1000;
  await annotate(`${kilobytes.toFixed(1)} KB`);
  expect(Object.keys(load(code))).not.toEqual([]);
  expect(kilobytes).toBeLessThan(row.budget);
});

test("wrap brings no other transform and no other parser", () => {
  const { code, packages } = bundle("wrap", "{ wrap }");
  expect(packages).toEqual(["@mdfix/core", "@mdfix/wrap"]);
  expect(load(code).wrap("one two\n", { width: 4 })).toBe("one\ntwo\n");
});

test("a program that wraps with one dialect leaves the others out", async ({ annotate }) => {
  const program = (use) => `
    import { applyDialect } from "@mdfix/core";
    import { gfm } from "@mdfix/core/dialects";
    import { wrapTransform } from "@mdfix/wrap";
    ${use} applyDialect(gfm, "aa bb\\n", [wrapTransform({ width: 2 })]);`;
  const { code } = bundle("wrap", "", program(""));
  const kilobytes = gzipSync(code).length / 1000;
  await annotate(`${kilobytes.toFixed(1)} KB`);
  expect(load(bundle("wrap", "", program("export default")).code).default).toBe("aa\nbb\n");
  expect(code).not.toMatch(/"(?:pandoc|mkdocs|mdx|myst|hugo|jekyll|mdsvex)"/);
  expect(kilobytes).toBeLessThan(Number(/`gfm` only +\|.*\| +(\d+) \|$/m.exec(read("docs/library.md"))[1]));
});

test("format and lint work in a bundle, with YAML and HTML", () => {
  const { format, lint } = load(bundle("cli", "{ format, lint }").code);
  const text = "---\na:   1\n---\n\n<table><tr><th>Pot<tr><td>Big</table>\n";
  expect(format(text, { flavor: "quarto", format: { repairs: ["html-tables"] } })).toBe(
    "---\na: 1\n---\n\n| Pot |\n| --- |\n| Big |\n",
  );
  expect(lint("---\na: [\n---\n\n[b](#c)\n", { flavor: "quarto" }).map(({ line }) => line)).toContain(5);
});
