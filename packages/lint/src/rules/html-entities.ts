import { decodeHTMLStrict } from "entities";
import { distance } from "fastest-levenshtein";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { isProse, textsWith } from "../symbols/prose";

/** `&key=` is a part of a URL's query. */
const REFERENCE = /&([A-Za-z][A-Za-z\d]{1,31})(?![\w=])(;?)/g;
const MIN_MISSPELT_LENGTH = 4;
/** The names that people write by hand. Among all 2,000, nearly any short word has a neighbour. */
const COMMON = (
  "alpha amp apos asymp beta bull cent check copy dagger darr deg delta divide emsp ensp equiv euro frac12 frac14 " +
  "frac34 gamma harr hearts hellip infin lambda laquo larr ldquo lsquo mdash micro middot minus nbsp ndash numero " +
  "omega para plusmn pound prime quot raquo rarr rdquo reg rsquo sect shy sigma theta thinsp times trade uarr yen " +
  "aacute acirc agrave aring auml ccedil eacute ecirc egrave iacute ntilde oacute oslash ouml szlig uacute uuml"
).split(" ");

function isEntity(name: string): boolean {
  return decodeHTMLStrict(`&${name};`) !== `&${name};`;
}

/** The common entity from which the name lacks one letter, or has one too many or wrong. */
function entityNear(name: string): string | undefined {
  if (name.length < MIN_MISSPELT_LENGTH) return undefined;
  return COMMON.find((entity) => Math.abs(name.length - entity.length) <= 1 && distance(name, entity) === 1);
}

/** `&hellipp;` and `&deg` render as text. */
export const htmlEntities = defineRule({
  name: "html-entities",
  summary: "An HTML entity is misspelt or lacks its semicolon.",
  explanation:
    "It is rendered as text. Reported are `&name;` that HTML does not know, `&name` that lacks only the semicolon, " +
    "and `&name` of four letters or more that is one letter away from a common entity. `AT&T`, code, math, HTML and " +
    "URLs are left alone.",
  codes: { "html-entities": "warning" },
  example: { text: "Wait&hellipp; then fire at 1200&deg C.\n" },
  check({ index, speller, report }) {
    for (const { content } of textsWith(index, "&")) {
      for (const { 0: written, 1: name = "", 2: semicolon, index: start } of content.text.matchAll(REFERENCE)) {
        const isKnown = isEntity(name);
        const meant = isKnown || semicolon ? undefined : entityNear(name);
        // Whether it is prose takes a parse, so that is asked last.
        if ((semicolon ? isKnown : !isKnown && !meant) || !isProse(content, start)) continue;
        const at = spanIn(content, start, start + written.length);
        if (isKnown) report(at, `HTML entity '${written}' is missing a trailing ';'`, { help: `write '${written};'` });
        else {
          const nearest = meant ?? speller.nearest(name, () => COMMON);
          report(at, `Unknown HTML entity '${written}'`, { help: nearest && `did you mean '&${nearest};'?` });
        }
      }
    }
  },
});
