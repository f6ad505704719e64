import { apply, type Options, type Transform } from "@mdfix/core";
import { chunkOptionCount, type FencedCode } from "@mdfix/core/internal";
import { type HeaderOption, readChunkHeader } from "./chunk-header";
import { codeLinesOf } from "./write-fence";

/** Turns an R literal into YAML, or returns nothing for other code. */
type Literal = (code: string) => string | undefined;

/** `T` and `F` are variables, which a document may set. */
const boolean: Literal = (code) => (code === "TRUE" || code === "FALSE" ? code.toLowerCase() : undefined);
const number: Literal = (code) =>
  /^(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)$/.test(code) ? code.replace(/^\./, "0.") : undefined;
const string: Literal = (code) => {
  const [, double, single] = /^(?:"((?:[^"\\]|\\["'\\nt])*)"|'((?:[^'\\]|\\["'\\nt])*)')$/.exec(code) ?? [];
  // The two languages spell these escapes alike, but for the quotes.
  const inner = (double ?? single)?.replace(/\\.|"/g, (mark) => (mark === "\\'" ? "'" : mark === '"' ? '\\"' : mark));
  return inner === undefined ? undefined : `"${inner}"`;
};

/** The options that mean the same in YAML, by the kind of their value. */
const MOVABLE: readonly [Literal, names: string][] = [
  [
    boolean,
    "eval echo collapse warning message error include strip-white highlight prompt cache cache-lazy cache-comments " +
      "cache-rebuild autodep code-fold code-line-numbers",
  ],
  [number, "fig-width fig-height fig-asp fig-dim dpi"],
  [
    string,
    "label results comment size background cache-path dev fig-path fig-keep fig-show fig-align fig-env fig-pos " +
      "fig-scap fig-cap fig-alt fig-subcap out-width out-height aniopts ffmpeg-format code-fold code-summary " +
      "code-overflow classes",
  ],
];

/** The comment that starts an option line, and the engines that read it. Chunks of other engines stay. */
const COMMENTS: readonly [mark: string, engines: string][] = [
  ["#|", "r python julia bash sh ruby perl awk octave powershell"],
  ["//|", "rcpp cc js node ojs d3 dot go java scala"],
  ["--|", "sql haskell lua"],
  ["%%|", "mermaid"],
];

const lists = (names: string, name: string): boolean => ` ${names} `.includes(` ${name} `);
const keyOf = (name: string): string => name.replaceAll(".", "-");

/** YAML would read `yes` or `1` as something other than text. */
function bareLabel(label: string): string | undefined {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.:/ -]*$/u.test(label)) return string(label);
  const isPlain = /^\p{L}[^:]*$/u.test(label) && !/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(label);
  return isPlain ? label : `"${label}"`;
}

function asYaml({ name, value }: HeaderOption, index: number): { key: string; yaml: string | undefined } {
  if (name === undefined) return { key: "label", yaml: index === 0 ? bareLabel(value) : undefined };
  const key = keyOf(name);
  return {
    key,
    yaml: MOVABLE.map(([literal, names]) => (lists(names, key) ? literal(value) : undefined)).find(Boolean),
  };
}

function moveOptions(block: FencedCode): void {
  const header = block.isClosed && block.fence.startsWith("`") ? readChunkHeader(block.info) : undefined;
  const comment = COMMENTS.find(([, engines]) => header && lists(engines, header.engine.toLowerCase()))?.[0];
  if (!header || !comment) return;
  const lines = codeLinesOf(block);
  const present = lines.slice(0, chunkOptionCount(block));
  const [, mark = comment, firstOption] = /^(\S+) ?(.*)/.exec(present[0] ?? "") ?? [];
  // knitr also takes `#| echo=FALSE`, which cannot share a chunk with YAML.
  if (firstOption !== undefined && !/^[\w.-]+:(?:\s|$)/.test(firstOption)) return;

  const options = header.options.map((option, index) => ({ ...option, ...asYaml(option, index) }));
  const counts = new Map<string, number>();
  const presentKeys = present.map((line) => keyOf(/^\S+ ([\w.-]+):/.exec(line)?.[1] ?? ""));
  for (const key of [...presentKeys, ...options.map(({ key }) => key)]) counts.set(key, (counts.get(key) ?? 0) + 1);
  const moves = ({ key, yaml }: (typeof options)[number]): boolean => yaml !== undefined && counts.get(key) === 1;

  const moved = options.filter(moves).sort((a, b) => Number(b.key === "label") - Number(a.key === "label"));
  const optionLines = [...moved.map(({ key, yaml }) => `${mark} ${key}: ${yaml}`), ...present];
  if (optionLines.length === 0) return;
  const staying = options.filter((option) => !moves(option)).map(({ written }) => written);
  const opening =
    moved.length === 0 ? block.lines[0]!.text : `${block.fence}{${[header.engine, ...staying].join(", ")}}`;
  const codeStart = lines.findIndex((line, index) => index >= present.length && line.trim() !== "");
  const code = codeStart < 0 ? [] : ["", ...lines.slice(codeStart)];
  block.replacement = [opening, ...optionLines, ...code, block.lines.at(-1)!.text].join("\n");
}

/** `moveChunkOptions` as a value for `apply`. */
export function moveChunkOptionsTransform(): Transform {
  return {
    isRepair: true,
    visitors: ({ document }) => (document.syntax.extensions.executableCode ? { fencedCode: moveOptions } : {}),
  };
}

/** Moves the label and the literal options of each chunk from its header into `#|` lines. For Quarto and R Markdown. */
export function moveChunkOptions(text: string, options: Options = {}): string {
  return apply(text, [moveChunkOptionsTransform()], options);
}
