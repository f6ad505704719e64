import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Oracle } from ".";
import { normalizeBlocks } from "./html";

/** A site whose home page is the JSON of all texts, each rendered by itself. `note` holds Markdown and `data` does not. */
const SITE = {
  "hugo.toml": `disableKinds = ["rss", "sitemap", "taxonomy"]
markup.highlight.codeFences = false
markup.goldmark.renderer.unsafe = true
markup.goldmark.parser.attribute.block = true`,
  "content/_index.md": "",
  "layouts/home.html": `{{ $pages := slice }}
{{ range resources.Get "texts.json" | transform.Unmarshal }}
  {{ $result := try ($.RenderString (dict "display" "block") .) }}
  {{ $pages = $pages | append (cond (not $result.Err) (string $result.Value) "REFUSED") }}
{{ end }}{{ jsonify $pages }}`,
  "layouts/_shortcodes/note.html": '<div>{{ .Page.RenderString (dict "display" "block") .InnerDeindent }}</div>',
  "layouts/_shortcodes/data.html": "<pre>{{ .Inner | htmlEscape | safeHTML }}</pre>",
  "layouts/_shortcodes/tag.html": "tag",
};

function renderAll(texts: readonly string[]): (string | undefined)[] {
  const folder = mkdtempSync(join(tmpdir(), "mdfix-hugo-"));
  try {
    for (const [name, text] of Object.entries({ ...SITE, "assets/texts.json": JSON.stringify(texts) })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const { error, status, stderr } = spawnSync("hugo", ["--source", folder, "--cacheDir", join(folder, "cache")]);
    if (error) throw new Error("hugo is not installed; see fuzz/README.md");
    if (status !== 0) throw new Error(`hugo failed: ${stderr.toString()}`);
    const pages = JSON.parse(readFileSync(join(folder, "public/index.html"), "utf8")) as string[];
    return pages.map((html) => (html === "REFUSED" ? undefined : normalizeBlocks(html)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Hugo takes long to start, so the texts that are asked for at once share a run. */
export function hugoOracle(): Oracle {
  let batch: { texts: string[]; pages: Promise<(string | undefined)[]> } | undefined;
  return {
    batchSize: 500,
    async read(text) {
      if (!batch) {
        const texts: string[] = [];
        const gathered = new Promise((resolve) => setImmediate(resolve)).then(() => (batch = undefined));
        batch = { texts, pages: gathered.then(() => renderAll(texts)) };
      }
      const { texts, pages } = batch;
      const index = texts.push(text) - 1;
      return (await pages)[index];
    },
  };
}
