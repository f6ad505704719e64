import { extensionOf, isMarkdownPath, type LinkForm, type Missing, RENDERED } from "@mdfix/sites/internal";
import { defineRule, type RuleContext } from "../rule";
import { isRendered } from "../symbols/links";
import type { Link } from "../symbols/types";
import { anchorsOf, hasAnchor } from "../workspace/anchors";

type Context = RuleContext<"missing-link-target">;

const NOUNS: Partial<Record<LinkForm, string>> = { page: "Page", post: "Post", label: "Label", route: "Page" };

/** A name that has become part of a URL needs its spaces encoded. */
function spelled(name: string, { form }: Link): string {
  return form === "inline" || form === "definition" || form === "html" ? name.replaceAll(" ", "%20") : name;
}

function reportMissing(link: Link, missing: Missing, { document, speller, report }: Context): void {
  const { urlSpan, form } = link;
  const path = link.path!;
  const nearest = speller.nearest(missing.name, missing.names);
  // `v3` is near `v2`, and yet no slip of the pen.
  const isSlip =
    nearest !== undefined && nearest.replace(/\d/g, "") !== missing.name.replace(/\d/g, "") && missing.name.length > 4;
  if (missing.isDoubtful && !isSlip) return;

  const [written = ""] = document.source.slice(urlSpan.start, urlSpan.end).split("#");
  const wrong = spelled(missing.name, link);
  const at = written.lastIndexOf(wrong);
  const write = (name: string): string => written.slice(0, at) + name + written.slice(at + wrong.length);
  const span = { start: urlSpan.start + at, end: urlSpan.start + at + wrong.length };
  const isRoute = /^(?:|\.html?)$/.test(extensionOf(path)) && isMarkdownPath(missing.expected[0] ?? "");
  report(
    urlSpan,
    `${NOUNS[form] ?? (isRoute ? "Page" : "File")} '${path}' not found`,
    nearest === undefined
      ? {}
      : at < 0
        ? { help: `did you mean '${nearest}'?` }
        : speller.suggest(span, wrong, () => [spelled(nearest, link)], write),
  );
}

function checkFragment(
  { path, fragment, urlSpan, block }: Link,
  target: string,
  { scope, speller, report }: Context,
): void {
  const extension = extensionOf(path!);
  if (!fragment?.text || !isMarkdownPath(target) || (RENDERED.test(extension) && !extension.startsWith(".htm"))) return;
  // A tag in a comment must find its page, or the build stops, but no reader follows it.
  if (
    block.kind === "html" &&
    block.lines[0]!.text.trimStart().startsWith("<!--") &&
    block.lines.at(-1)!.text.trimEnd().endsWith("-->")
  )
    return;
  const targetScope = scope.at(target);
  if (!targetScope || hasAnchor(targetScope, fragment.text)) return;
  report(
    { start: urlSpan.start, end: Math.max(urlSpan.end, fragment.end) },
    `Anchor '#${fragment.text}' not found in '${path}'`,
    speller.suggest(
      fragment,
      fragment.text,
      () => anchorsOf(targetScope),
      (name) => `#${name}`,
    ),
  );
}

/** `[a](b.md#c)` needs the file, and the anchor in it. */
export const missingLinkTarget = defineRule({
  name: "missing-link-target",
  summary: "A link, an image or an include leads to a file, a page, a label or an anchor that does not exist.",
  explanation:
    "A destination is followed as the site's generator or the repository's host follows it: by its routes, its " +
    "static folders and its own tags, such as `relref`, `{% link %}` and `{doc}`. Names must match in case, as on a " +
    "web server. No URL is fetched. The rule is quiet about a target that git ignores, a path with a template in " +
    "it, and what a theme, a plugin or a redirect may provide.",
  codes: { "missing-link-target": "warning" },
  fix: "Unsafe: writes the nearest name.",
  example: {
    text: "See [glazes](glaze.md) and [firing](kiln.md#cooling).\n",
    files: { "glazes.md": "# Glazes\n", "kiln.md": "# Firing\n" },
  },
  check(context) {
    const { index, scope, report } = context;
    for (const link of index.links) {
      if (!link.path || !isRendered(link, index)) continue;
      const resolution = scope.resolve(link);
      if (resolution.status === "found") checkFragment(link, resolution.path, context);
      else if (resolution.status === "unknown" || (scope.hasUnknownHost && !link.path.startsWith("/"))) continue;
      // The links of an included file start from the page that it ends up on.
      else if (scope.includers.some((includer) => includer.resolve(link).status !== "missing")) continue;
      else if (resolution.status === "missing") reportMissing(link, resolution, context);
      else report(link.urlSpan, `File '${link.path}' lies outside the site, so the link is dead there`);
    }
  },
});
