// `code-style` lets a document, or one block, ask its formatter for another width.
import { parse, type ParseOptions } from "@mdfix/core";
import { chunkOptionCount, type FencedCode, forEachBlock } from "@mdfix/core/internal";
import { parse as parseYaml } from "yaml";
import { isTable } from "../config/tables";
import type { Diagnostic } from "../terminal/reporter";
import type { CodeStyleArgs } from "./presets";

/** The widths that one block asks for. */
export type CodeStyle = Partial<Record<keyof CodeStyleArgs, number>>;

const KEY = "code-style";
const WIDTHS = ["line-width", "indent-width"] as const;
const ATTRIBUTE = /[\s{,]code-style\s*=\s*(?:"([^"]*)"|'([^']*)')/;

/** The value of the key in a piece of YAML. Reporting broken YAML is the linter's job. */
function valueIn(yaml: string): unknown {
  if (!yaml.includes(KEY)) return undefined;
  try {
    const data: unknown = parseYaml(yaml, { logLevel: "error", uniqueKeys: false });
    return isTable(data) ? data[KEY] : undefined;
  } catch {
    return undefined;
  }
}

function valuesOf(block: FencedCode): unknown[] {
  const [, double, single] = ATTRIBUTE.exec(block.info) ?? [];
  const attribute = double ?? single;
  const options = block.body.slice(0, chunkOptionCount(block)).map(({ text }) => text.replace(/^.*?\| ?/, ""));
  return [attribute && (valueIn(`${KEY}: ${attribute}`) ?? attribute), valueIn(options.join("\n"))];
}

/** The style of each block that has one, by the line of its fence. A block's keys win over those of the front matter. */
export function readCodeStyles(
  text: string,
  options: ParseOptions,
  warn: (warning: Diagnostic) => void,
): Map<number, CodeStyle> {
  const styles = new Map<number, CodeStyle>();
  if (!text.includes(KEY)) return styles;
  const toStyle = (value: unknown, line: number): CodeStyle => {
    const entries = isTable(value) ? Object.entries(value) : [];
    const valid = entries.filter(
      ([key, width]) => WIDTHS.some((name) => name === key) && Number.isSafeInteger(width) && (width as number) > 0,
    );
    if (value !== undefined && (!isTable(value) || valid.length < entries.length)) {
      const message = `"${KEY}" takes "line-width" and "indent-width", each a whole number above 0`;
      warn({ severity: "warning", code: "invalid-code-style", message, line, column: 1 });
    }
    return Object.fromEntries(valid);
  };

  let general: CodeStyle = {};
  forEachBlock(parse(text, options), (block) => {
    const line = block.firstLine + 1;
    if (block.kind === "frontMatter" && block.language === "yaml") {
      const yaml = block.lines.slice(1, -1).map(({ cleanText }) => cleanText);
      general = { ...general, ...toStyle(valueIn(yaml.join("\n")), line) };
    } else if (block.kind === "fencedCode") {
      styles.set(
        line,
        valuesOf(block).reduce<CodeStyle>((style, value) => ({ ...style, ...toStyle(value, line) }), general),
      );
    }
  });
  return styles;
}

/** Arguments with those of a style at their end. A flag of the same name goes, as some tools refuse it twice. */
export function withCodeStyle(args: string[], templates: CodeStyleArgs, style: CodeStyle): string[] {
  return WIDTHS.reduce((before, key) => {
    const [template, width] = [templates[key], style[key]];
    if (!template || width === undefined) return before;
    const flag = template.length === 2 && template[1] === "{value}" ? template[0] : undefined;
    const isReplaced = (arg: string, index: number): boolean =>
      flag !== undefined && (arg === flag || before[index - 1] === flag || arg.startsWith(`${flag}=`));
    return [
      ...before.filter((arg, index) => !isReplaced(arg, index)),
      ...template.map((arg) => arg.replaceAll("{value}", String(width))),
    ];
  }, args);
}
