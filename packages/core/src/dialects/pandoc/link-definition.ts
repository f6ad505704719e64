import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesWhile } from "../../parse/look-ahead";
import { createLinkDefinition } from "../../tree/build";
import type { Line } from "../../tree/line";
import { registerDefinition } from "../commonmark/link-definition";

const LABEL = /^\[((?:[^[\]\\]|\\.|\[[^[\]]*\])+)\]:[ \t]*/;
/** The source of a pattern for a title. */
export const LINK_TITLE = `(".*"|'.*'|\\(.*\\))`;
const ATTRIBUTES = "\\{.*\\}";

/** How a reader spells what follows the label. Both patterns end in a group for the title. */
export interface TargetSpelling {
  /** The URL in `<>` or bare, and what may follow on its line. */
  readonly target: RegExp;
  /** A further line that belongs to the definition. */
  readonly lastLine: RegExp;
}

/** The URL may hold spaces, and attributes may follow. */
const LOOSE: TargetSpelling = {
  target: new RegExp(`^(?!\\[)(?:<([^>]*)>|((?:(?!\\s["'([{])[^])*))\\s*(?:${LINK_TITLE}\\s*)?(?:${ATTRIBUTES})?$`),
  lastLine: new RegExp(`^(?:${LINK_TITLE}\\s*(?:${ATTRIBUTES})?|\\{[#.\\w].*\\})$`),
};

/** Adds `[label]: url "title"` as a block of its own. The URL and the title may each move to the next line. */
export function addStandaloneDefinition(line: Line, parser: BlockParser, spelling: TargetSpelling): boolean {
  const [head, label] = (line.indent < CODE_INDENT && LABEL.exec(line.text)) || [];
  if (!head) return false;

  const lines = [line];
  let target = line.text.slice(head.length);
  const second = target === "" ? parser.lineAfter(line) : undefined;
  if (second && !second.isBlank) target = lines[lines.push(second) - 1]!.text;
  const match = spelling.target.exec(target);
  if (!match) return false;

  let title = match[3];
  const below = parser.lineAfter(lines[lines.length - 1]!);
  const more = below && spelling.lastLine.exec(below.text);
  if (more && !(title && more[1])) {
    lines.push(below);
    title ??= more[1];
  }
  const definition = createLinkDefinition(lines, label!, { url: (match[1] ?? match[2]!).trim(), title });
  registerDefinition(definition, parser.document);
  return parser.addLeaf(definition);
}

const PAIRS = `(?:\\s+[\\w-]+=(?:"[^"]*"|'[^']*'|\\S+))+$`;
const TARGET_AND_PAIRS = new RegExp(`^<?([^\\s>]+)>?(?:\\s+${LINK_TITLE})?${PAIRS}`);
const LINE_OF_PAIRS = new RegExp(`^${PAIRS}`);

/** MultiMarkdown's `[label]: url width=20`, whose pairs may go on in indented lines. */
function addDefinitionWithPairs(line: Line, parser: BlockParser): boolean {
  const lines = linesWhile(line, parser, (next) => LINE_OF_PAIRS.test(next.cleanText.trimEnd()));
  const [head, label] = LABEL.exec(line.text)!;
  const [, url, title] =
    TARGET_AND_PAIRS.exec(
      lines
        .map(({ text }) => text)
        .join(" ")
        .slice(head.length),
    ) ?? [];
  if (url === undefined) return false;
  const definition = createLinkDefinition(lines, label!, { url, title });
  registerDefinition(definition, parser.document);
  return parser.addLeaf(definition);
}

/** `[label]: url`, unless the label is a citation. */
export const pandocLinkDefinition: BlockRule = (line, parser) => {
  const isCitation = parser.syntax.extensions.citations && /(?:^|[\s-])@\w/.test(LABEL.exec(line.text)?.[1] ?? "");
  if (isCitation) return false;
  const hasPairs = parser.syntax.extensions.mmdLinkAttributes && LABEL.test(line.text);
  return (hasPairs && addDefinitionWithPairs(line, parser)) || addStandaloneDefinition(line, parser, LOOSE);
};
