// Builds a small site with each real generator, and compares its addresses and anchors with ours.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { hostOf } from "../../sites/test/host";
import { Scope, Workspace } from "../src/internal";
import { hasAnchor } from "../src/workspace/anchors";

const RENDERERS = process.env.MDFIX_RENDERERS ?? join(homedir(), ".cache/mdfix-renderers");
const FOLDERS = [
  join(RENDERERS, "env/bin"),
  join(RENDERERS, "node_modules/.bin"),
  ...process.env.PATH!.split(delimiter),
];

const HEADINGS = [
  "Glaze & fire",
  "Glaze & fire",
  "1. The `kiln.open()` *call*",
  "What's new in v2.0?",
  "Größe und Maß",
  "漢字、かな",
  "snake_case -- and - dashes",
  "A [link](https://example.com/a) &amp; <kbd>key</kbd>",
  "The `--slow` flag",
  "C++ / C#: 100%",
  "(Optional) 🔥 step",
]
  .map((text) => `## ${text}\n\nText.\n`)
  .join("\n");

interface Site {
  readonly command: string;
  readonly output: string;
  /** The first has the headings. */
  readonly pages: Record<string, string>;
  readonly settings: Record<string, string>;
}

const SITES: Record<string, Site> = {
  Hugo: {
    command: "hugo",
    output: "public",
    pages: {
      "content/docs/My Page.md": `${HEADINGS}\n\`aTerm\`\n: Text.\n`,
      "content/docs/_index.md": "",
      "content/docs/b/index.md": "---\nslug: Bee\n---",
      "content/docs/c.md": "+++\nurl = '/see/'\n+++",
      "content/docs/d.de.md": "",
      "content/posts/p.md": "---\ntitle: First Firing!\ndate: 2020-01-02\n---",
    },
    settings: {
      "hugo.toml":
        '[permalinks]\nposts = "/:year/:month/:slug/"\n[languages.en]\n[languages.de]\n[markup.goldmark]\nrenderer.unsafe = true\nparser.autoDefinitionTermID = true',
      "layouts/_default/single.html": "{{ .Content }}",
      "layouts/_default/list.html": "{{ .Content }}",
    },
  },
  Jekyll: {
    command: "jekyll build --quiet",
    output: "_site",
    pages: {
      "g/a.md": `---\n---\n${HEADINGS}`,
      "g/index.md": "---\n---",
      "b.md": "---\npermalink: /bee/\n---",
      "_docs/x/c.md": "---\n---",
      "_notes/d.md": "---\n---",
      "news/_posts/2020-01-02-hi.md": "---\ncategories: Clay\n---",
    },
    settings: {
      "_config.yml": "collections:\n  docs: {output: true, permalink: /manual/:path/}\n  notes: {output: true}",
    },
  },
  MkDocs: {
    command: "mkdocs build --quiet",
    output: "site",
    pages: { "docs/g/a.md": HEADINGS, "docs/g/README.md": "", "docs/index.md": "" },
    settings: { "mkdocs.yml": "site_name: a" },
  },
  Sphinx: {
    command: "sphinx-build -q . out",
    output: "out",
    pages: { "g/a.md": `# Top\n\n${HEADINGS}`, "index.md": "# Index" },
    settings: { "conf.py": 'extensions = ["myst_parser"]\nhtml_theme = "basic"' },
  },
  mdBook: {
    command: "mdbook build",
    output: "book",
    pages: { "src/g/a.md": `${HEADINGS}\n\`aTerm\`\n: Text.\n`, "src/g/README.md": "" },
    settings: { "book.toml": "", "src/SUMMARY.md": "- [G](g/README.md)\n- [A](g/a.md)" },
  },
  VitePress: {
    command: "vitepress build",
    output: ".vitepress/dist",
    pages: { "en/g/a.md": `${HEADINGS}\n## Fire <Badge text="new" />\n`, "en/g/index.md": "" },
    settings: {
      ".vitepress/config.mjs": "export default { rewrites: { 'en/:rest*': ':rest*' } }",
      ".vitepress/theme/index.js": "import { Content } from 'vitepress'; export default { Layout: Content }",
    },
  },
};

test.for(Object.entries(SITES))("%s makes the addresses and anchors that we expect", ([, site], { skip }) => {
  const [name, ...args] = site.command.split(" ");
  const program = FOLDERS.map((folder) => join(folder, name!)).find((path) => existsSync(path));
  if (!program) return skip();
  const root = realpathSync(mkdtempSync(join(tmpdir(), "mdfix-site-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const files = { ...site.pages, ...site.settings };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${text}\n`);
  }
  if (program.includes("node_modules")) symlinkSync(join(program, "../.."), join(root, "node_modules"));
  const { status, stderr } = spawnSync(program, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, LANG: "C.UTF-8" },
  });
  expect(status, stderr).toBe(0);

  const workspace = new Workspace(hostOf(files));
  const pages = Object.keys(site.pages).map((page) => `/p/${page}`);
  const built = pages.map((page) => {
    const route = workspace.pageAt(page).route!;
    return join(root, site.output, route.endsWith("/") ? `${route}index.html` : route.replace(/(?<!\.html)$/, ".html"));
  });
  expect(built.filter((path) => !existsSync(path))).toEqual([]);

  const html = readFileSync(built[0]!, "utf8");
  const ids = Array.from(html.matchAll(/<(?:h2|dt|section) id="([^"]*)"/g), ([, id]) => id!);
  const index = workspace.indexOf(pages[0]!)!;
  const anchors = index.definitions.filter(({ kind }) => kind === "anchor").map(({ key }) => key);
  expect(ids.length).toBeGreaterThanOrEqual(index.headings.length);
  // Sphinx numbers the sections for which its rule leaves nothing new.
  expect(ids.filter((id) => !anchors.includes(id) && !/^id\d$/.test(id))).toEqual([]);
  expect(hasAnchor(new Scope(index, pages[0], workspace), "glaze-and-fire")).toBe(false);
});
