import { createLinkDefinition } from "../../tree/build";
import { registerDefinition } from "../commonmark/link-definition";
import { CODE_INDENT } from "../indentation";
import type { BlockRule } from "../rules";

const LABEL = /^\[((?:[^[\]\\]|\\.|\[[^[\]]*\])+)\]:[ \t]*/;
const TITLE = `(".*"|'.*'|\\(.*\\))`;
const ATTRIBUTES = "\\{.*\\}";
const LOOSE_TARGET = new RegExp(`^(?:<([^>]*)>|((?:(?!\\s["'([{])[^])*))\\s*(?:${TITLE}\\s*)?(?:${ATTRIBUTES})?$`);
const STRICT_TARGET = new RegExp(`^(?:<([^>\\s]*)>|(\\S+))\\s*${TITLE}?$`);
const LOOSE_LAST_LINE = new RegExp(`^(?:${TITLE}\\s*(?:${ATTRIBUTES})?|\\{[#.\\w].*\\})$`);
const STRICT_LAST_LINE = new RegExp(`^${TITLE}$`);

/**
 * `[label]: url "title"` as a block of its own; the URL and the title may each move to the next line.
 * For Pandoc, the URL may hold spaces, and attributes may follow.
 */
export const standaloneLinkDefinition: BlockRule = (line, parser) => {
  const { reader, extensions } = parser.syntax;
  const isPandoc = reader === "pandoc";
  const [head, label] = (line.indent < CODE_INDENT && LABEL.exec(line.text)) || [];
  if (!head || (isPandoc && extensions.citations && /(?:^|[\s-])@\w/.test(label!))) return false;

  const lines = [line];
  let target = line.text.slice(head.length);
  const second = target === "" ? parser.lineAfter(line) : undefined;
  if (second && !second.isBlank) target = lines[lines.push(second) - 1]!.text;
  const match = target.startsWith("[") && isPandoc ? null : (isPandoc ? LOOSE_TARGET : STRICT_TARGET).exec(target);
  if (!match) return false;

  let title = match[3];
  const below = parser.lineAfter(lines[lines.length - 1]!);
  const more = below && (isPandoc ? LOOSE_LAST_LINE : STRICT_LAST_LINE).exec(below.text);
  if (more && !(title && more[1])) {
    lines.push(below);
    title ??= more[1];
  }
  const definition = createLinkDefinition(lines, label!, { url: (match[1] ?? match[2]!).trim(), title });
  registerDefinition(definition, parser.document);
  return parser.addLeaf(definition);
};
