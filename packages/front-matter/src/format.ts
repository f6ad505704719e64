import { apply, type Options, type Transform } from "@mdfix/core";
import { chunkOptionCount, type FencedCode, type FrontMatter } from "@mdfix/core/internal";
import { tidyYaml } from "./tidy-yaml";

/** `{r}`. The options in `{{r}}`, `{.r}` and `{=html}` are shown as they are written. */
const EXECUTABLE = /^\{\s*[A-Za-z][^]*\}$/;
/** knitr reads options as YAML only if they start with a key, and else as `a=1, b=2`. */
const STARTS_WITH_KEY = /^\s*[^\s:=]+:(?:\s|$)/;

/** The block's lines as the transforms before this one left them. */
function currentLines({ replacement, lines, indent }: FrontMatter | FencedCode): string[] {
  return replacement?.split("\n") ?? lines.map((line) => line.textAfterIndent(indent));
}

function formatMetadata(block: FrontMatter): void {
  if (block.language !== "yaml") return;
  const lines = currentLines(block);
  const tidy = tidyYaml(lines.slice(1, -1));
  if (!tidy) return;
  block.replacement = [lines[0], ...tidy, lines.at(-1)].join("\n");
  block.isVouchedFor = true;
}

function formatChunkOptions(block: FencedCode): void {
  const count = block.isClosed && EXECUTABLE.test(block.info) ? chunkOptionCount(block) : 0;
  if (count === 0) return;
  const [opening, ...rest] = currentLines(block);
  const options = rest.slice(0, count);
  const marker = options[0]!.slice(0, options[0]!.indexOf("|") + 1);
  if (!options.every((line) => line === marker || line.startsWith(`${marker} `))) return;

  const yaml = options.map((line) => line.slice(marker.length + 1));
  const firstEntry = yaml.find((line) => !line.trimStart().startsWith("#")) ?? "";
  const tidy = STARTS_WITH_KEY.test(firstEntry) ? tidyYaml(yaml) : undefined;
  if (!tidy) return;
  const marked = tidy.map((line) => (line === "" ? marker : `${marker} ${line}`));
  block.replacement = [opening, ...marked, ...rest.slice(count)].join("\n");
  block.isVouchedFor = true;
}

/** `formatFrontMatter` as a value for `apply`. Put it after the transform for fences. */
export function formatFrontMatterTransform(): Transform {
  return {
    visitors: ({ document }) => ({
      frontMatter: formatMetadata,
      fencedCode: document.syntax.extensions.executableCode ? formatChunkOptions : undefined,
    }),
  };
}

/** Tidies the spacing and indentation of YAML front matter, and of the `#|` options of executable chunks. */
export function formatFrontMatter(text: string, options: Options = {}): string {
  return apply(text, [formatFrontMatterTransform()], options);
}
