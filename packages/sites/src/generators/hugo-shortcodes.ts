import type { Files } from "../files";
import { under } from "../links/resolution";
import type { Span } from "../links/rules";

const SHORTCODE = /\{\{([<%])\s*(\/\s*)?([\w./-]+)/g;
const BUILT_IN = /^(?:(?:rel)?ref|figure|highlight|param|youtube|vimeo|x|tweet|gist|instagram|qr|details|comment)$/;
/** What in a template may make a heading or an identifier, or bring in other text. */
const MAKES_ANCHORS = /<h[1-6]|\bid=|^#+ |\.Content\b|RenderShortcodes|readFile|GetRemote|\bpartial/im;
/** The shortcodes of common themes that read their bodies as Markdown. */
const HOLDS_MARKDOWN =
  /note|alert|warning|caution|tip|hint|callout|notice|admonition|details|expand|tab|step|card|column|block/;

interface Call extends Span {
  readonly name: string;
  readonly delimiter: string;
  /** Where its closing tag starts. */
  bodyEnd?: number;
}

function callsIn(text: string): Call[] {
  const calls: Call[] = [];
  const open = new Map<string, Call[]>();
  for (const { 0: whole, 1: delimiter, 2: slash, 3: name, index } of text.matchAll(SHORTCODE)) {
    if (!open.has(name!)) open.set(name!, []);
    if (slash) {
      const call = open.get(name!)!.pop();
      if (call) call.bodyEnd = index;
    } else if (name !== "/") {
      calls.push({ name: name!, delimiter: delimiter!, start: index, end: index + whole.length });
      open.get(name!)!.push(calls.at(-1)!);
    }
  }
  return calls;
}

/** The bodies that Hugo hands to a template as they are. */
export function shortcodeBodies(text: string): Span[] {
  return callsIn(text).flatMap(({ delimiter, name, end, bodyEnd }) =>
    delimiter === "<" && bodyEnd !== undefined && !HOLDS_MARKDOWN.test(name) ? { start: end, end: bodyEnd } : [],
  );
}

/** Whether a shortcode of the page may add anchors. One whose template we cannot see may, unless it frames a body. */
export function addsAnchors(text: string, layouts: readonly string[], files: Files): boolean {
  return callsIn(text).some(({ name, bodyEnd, start }) => {
    if (
      BUILT_IN.test(name) ||
      bodyEnd !== undefined ||
      !/(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - 20), start))
    )
      return false;
    const template = layouts
      .flatMap((folder) =>
        ["_shortcodes", "shortcodes"].flatMap((below) =>
          [".html", ".md"].map((it) => under(folder, `${below}/${name}${it}`)),
        ),
      )
      .find((path) => files.kindOf(path));
    return template === undefined || MAKES_ANCHORS.test(files.read(template) ?? "");
  });
}
