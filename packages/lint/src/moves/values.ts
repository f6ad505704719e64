// The strings of a settings file or of front matter, and how to write another in the place of one.
import { isMarkdownPath } from "@mdfix/sites/internal";
import { isMap, isScalar, isSeq, parse as parseYaml } from "yaml";
import type { Edit } from "../diagnostic";
import { yamlIn } from "../symbols/embedded-yaml";
import type { Span } from "../symbols/types";
import type { Workspace } from "../workspace/workspace";
import { readYaml, type Yaml } from "../yaml";

/** A string that is no key. Its span leaves out the quotes. */
export interface Value extends Span {
  readonly text: string;
  /** The key that it, or the list around it, is given to. */
  readonly key: string;
  readonly quote: string;
  readonly isYaml: boolean;
}

/** Those of YAML that are written on one line and without escapes. */
function valuesInYaml(yaml: Yaml, source: string): Value[] {
  const values: Value[] = [];
  const nodes: [node: unknown, key: string][] = [[yaml.root, ""]];
  for (const [node, key] of nodes) {
    if (isSeq(node)) for (const item of node.items) nodes.push([item, key]);
    else if (isMap(node)) for (const pair of node.items) nodes.push([pair.value, String(pair.key)]);
    else if (isScalar(node) && typeof node.value === "string" && node.range) {
      const span = yaml.spanOf(node);
      const quote = node.type?.startsWith("QUOTE") ? source[span.start - 1]! : "";
      const written = source.slice(span.start, span.end);
      const isPlainly = (quote === "'" ? written.replaceAll("''", "'") : written) === node.value;
      if (isPlainly) values.push({ ...span, text: node.value, key, quote, isYaml: true });
    }
  }
  return values;
}

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|^[ \t]*#.*|(["'`])((?:(?!\1)[^\\\n]|\\.)*)\1(\s*[:=](?!=))?/gm;
const KEY_BEFORE = /([\w-]+)["']?\s*[:=]\s*$/;

/** Those of JavaScript, JSON or TOML, which is searched as text. A string in a list has no key. */
function valuesInScript(source: string): Value[] {
  return [...source.matchAll(COMMENT_OR_STRING)].flatMap(({ 1: quote, 2: text, 3: colon, index }) => {
    if (!quote || !text || colon || text.includes("\\")) return [];
    const key = KEY_BEFORE.exec(source.slice(Math.max(0, index - 60), index))?.[1] ?? "";
    return { start: index + 1, end: index + 1 + text.length, text, key, quote, isYaml: false };
  });
}

/** The values of a settings file, or of a document's front matter. */
export function valuesIn(path: string, workspace: Workspace): Value[] {
  return workspace.remember(path, "values", () => {
    const source = workspace.read(path) ?? "";
    if (/\.(?:ya?ml|pages)$/.test(path)) return valuesInYaml(readYaml(source), source);
    if (!isMarkdownPath(path)) return valuesInScript(source);
    const blocks = workspace.indexOf(path)?.blocks.filter((block) => block.kind === "frontMatter") ?? [];
    return blocks.flatMap((block) => {
      const yaml = yamlIn(block);
      return yaml ? valuesInYaml(yaml, source) : valuesInScript(source.slice(0, block.end));
    });
  });
}

function isPlainYaml(text: string): boolean {
  try {
    // Within brackets, more characters are marks.
    return (parseYaml(`[${text}]`, { logLevel: "error" }) as unknown[])[0] === text;
  } catch {
    return false;
  }
}

/** Puts a text in the place of a value, in quotes if it needs them. */
export function replaceValue({ start, end, quote, isYaml }: Value, text: string): Edit {
  if (quote === "") return { start, end, text: isPlainYaml(text) ? text : JSON.stringify(text) };
  if (isYaml && quote === "'") return { start, end, text: text.replaceAll("'", "''") };
  if (!text.includes(quote) && !/[\\\n]|\$\{/.test(text)) return { start, end, text };
  return { start: start - 1, end: end + 1, text: JSON.stringify(text) };
}
