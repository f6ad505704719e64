import { chunkOptionCount, type FencedCode, type Line } from "@mdfix/core/internal";
import type { Chunk, ChunkOption, Span } from "./types";

const HEADER = /^\{([A-Za-z]\w*)(?:[\s,].*)?\}$/;
const YAML_OPTION = /^([\w.-]+)\s*:(?:\s+|$)/;
const NAME = /^[\s,]*(?:([\w.-]+)\s*=\s*)?/;
/** A string, a bracket or a comma of an R argument list. */
const ARGUMENT_TOKEN = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[()[\]{},]/g;

/** What follows `#| ` on an option line. */
export function optionSpanOf({ source, start, end }: Line): Span {
  const afterMark = source.indexOf("|", start) + 1;
  return { start: source[afterMark] === " " ? afterMark + 1 : afterMark, end };
}

/** Whether `#|` lines hold R arguments, which knitr takes as well as YAML. */
export function holdsArguments(firstOption: string): boolean {
  return /^\s*[\w.-]+\s*=/.test(firstOption);
}

function optionAt(written: string, start: number): ChunkOption {
  const value = written.trimEnd();
  const quotes = /^(["']).*\1$/.test(value) ? 1 : 0;
  return {
    value: value.slice(quotes, value.length - quotes),
    start: start + quotes,
    end: start + value.length - quotes,
  };
}

/** `label, a = 1, b = c("x", "y")` */
function readArguments(text: string, offset: number, options: Map<string, ChunkOption>, takesLabel: boolean): void {
  let start = 0;
  const readUpTo = (end: number): void => {
    const argument = text.slice(start, end);
    const [before, name] = NAME.exec(argument)!;
    let value = argument.slice(before.length);
    const valueStart = offset + start + before.length;
    if (name) options.set(name.replaceAll(".", "-"), optionAt(value, valueStart));
    else if (takesLabel && options.size === 0 && value.trim() !== "") {
      // knitr forgives a missing comma after the label, and a class is none.
      const next = value.search(/\s[\w.-]+\s*=/);
      if (next >= 0) value = value.slice(0, next);
      if (!value.startsWith(".")) options.set("label", optionAt(value, valueStart));
      if (next >= 0) readArguments(argument.slice(before.length + next), valueStart + next, options, false);
    }
    start = end + 1;
  };
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(ARGUMENT_TOKEN)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (token === "," && depth === 0) readUpTo(index);
  }
  readUpTo(text.length);
}

/** The chunk, if the fence is one that runs: `{r}` is, and `r`, `{.r}` and `{{r}}` are not. */
export function readChunk(block: FencedCode, source: string): Chunk | undefined {
  const engine = HEADER.exec(block.info)?.[1];
  if (!engine) return undefined;
  const options = new Map<string, ChunkOption>();
  const argumentsStart = source.indexOf("{", block.start) + 1 + engine.length;
  readArguments(block.info.slice(1 + engine.length, -1), argumentsStart, options, true);

  for (const line of block.body.slice(0, chunkOptionCount(block))) {
    const { start, end } = optionSpanOf(line);
    const text = source.slice(start, end);
    const [before, name] = YAML_OPTION.exec(text) ?? [];
    if (name) {
      const value = text.slice(before!.length);
      const comment = /^["']/.test(value) ? value.search(/(?<=["'])\s+#[^"']*$/) : value.search(/\s#/);
      options.set(
        name.replaceAll(".", "-"),
        optionAt(comment < 0 ? value : value.slice(0, comment), start + before!.length),
      );
    } else if (holdsArguments(text)) readArguments(text, start, options, false);
  }
  return { block, engine, options };
}
