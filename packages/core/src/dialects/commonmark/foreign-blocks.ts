import type { KeepRule } from "../../parse/dialect";
import { matchesOf, outsideCode } from "../../parse/keeps";
import { proseLead } from "../../parse/prose";
import type { SourceRange } from "../../text/sorted";

/** Syntax of other programs that CommonMark takes for rules, headings or quotes. */
export const foreignBlocks = matchesOf(
  // A header of any kind: `---js`, `;;;`, JSON, or a stack of `Title: …`.
  /^\ufeff?(?:(?:---\w*|;;;)\r?\n[^\r\n][^]*?\n(?:---|;;;)|\{\r?\n[^]*?\n\}|\w[\w -]*:.*\r?\n\w[\w -]*:)/g,
  // The YAML of a slide or a component, or a script between `<%` and `%>`.
  /---(?<=^[\ufeff \t>]*---)\r?\n[ \t>]*[a-z][\w-]*:.*(?:(?:\r?\n\r?\n[a-z][\w-]*:|\r?\n.).*)*?\r?\n[ \t>]*---|<%(?<=^\ufeff?<%)(?:(?!<%)[^])*?%>/gm,
  // GitLab's fence around a quote, or Python's prompt.
  />>>(?<=^[\ufeff ]*>>>).*/gm,
);

/** A shortcode, a Liquid tag, a component or a `:::` line. The first group that matches is set for one that closes. */
const MARK =
  /(?:\{\{[<%]\s*(\/\s*)?|\{%-?\s*(end-?)?|<(\/)?(?=[A-Z][a-z]|\w+[-_:]))(\w[\w./:-]*)|:::(?<=^[\ufeff \t>\d.)*+-]*(?:(?:\[\^\w+\])?: +)?:::):*[ \t{]*([\w:-]*)/gm;
const MAY_CLOSE = /<\/|\{[{%]|:::/;
const HOLDS_MARKDOWN =
  /^(?:admonition|alert|block|callout|caution|danger|details|for|hint|if|important|info|note|raw|steps|tabitem|tabs|tip|unless|warning)$|-group$/i;
const HOLDS_DATA =
  /^[\w./:-]*(?:capture|chart|code(?!-?group)|comment|csv|eval|glossary|highlight|line-block|literal|math|mermaid|rawhtml|toctree|uml|[al]tex)|^raw\}|\slang(?:uage)?=/i;
const YAML_KEY = /^[ \t-]*[a-z][\w-]*:\s/gm;
/** The start of a body decides, so that nested pairs take linear time. */
const SAMPLE_LENGTH = 3000;

/** Keeps the text between an opening and a closing mark, unless the name is known to hold Markdown or it is prose. */
export const dataBetweenMarks: KeepRule = (document) => {
  const { source } = document;
  if (!MAY_CLOSE.test(source)) return [];
  const open = new Map<string, [start: number, nameStart: number, name: string][]>();
  const ranges: SourceRange[] = [];
  for (const { index, 0: mark, 1: slash, 2: end, 3: endTag, 4: tag, 5: container } of source.matchAll(MARK)) {
    const name = tag ?? container!;
    const key = mark[0]! + (tag ?? "");
    if (!open.has(key)) open.set(key, []);
    if (name && !(slash ?? end ?? endTag)) {
      open.get(key)!.push([index, index + mark.length - name.length, name]);
      continue;
    }
    const [start, nameStart, opened] = open.get(key)!.pop() ?? [];
    const [, opening, body] =
      /^(.*)\r?\n([^]*)/.exec(opened ? source.slice(nameStart, Math.min(index, start! + SAMPLE_LENGTH)) : "") ?? [];
    if (!body) continue;
    // Any renderer reads Markdown between two tags, so there it is code that has to show itself.
    const isProse = HOLDS_MARKDOWN.test(opened!) || proseLead(body.replace(YAML_KEY, "==")) >= (key[0] === "<" ? 0 : 1);
    if (HOLDS_DATA.test(opening!) || !isProse) ranges.push([start!, index + 1]);
  }
  return outsideCode(ranges, document);
};
