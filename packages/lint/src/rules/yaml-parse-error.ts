import type { Document } from "@mdfix/core";
import { positionAt } from "@mdfix/core/internal";
import { defineRule } from "../rule";
import { doubtfulYaml } from "../symbols/embedded-yaml";
import type { Span } from "../symbols/types";

/** `title: "{{ replace .Name "-" " " }}"` is filled in before it is read, as in Hugo's archetypes. */
function isInTemplate({ start }: Span, document: Document): boolean {
  const { line } = positionAt(document, start);
  const text = document.source.slice(document.lineStarts[line - 1], document.lineStarts[line]);
  return document.syntax.extensions.templateTags && /\{[{%]|<%/.test(text);
}

/** `title: a: b` stops most renderers. */
export const yamlParseError = defineRule({
  name: "yaml-parse-error",
  summary: "The front matter, or the `#|` options of a chunk, is not valid YAML.",
  explanation:
    "Most renderers stop there. Only the first error of each block is reported, as the others follow from it. " +
    "Outside Pandoc, a line with a template tag is left alone.",
  codes: { "yaml-parse-error": "warning" },
  outlivesLists: true,
  example: { text: "---\ntitle: Glazes: a primer\n---\n" },
  check({ document, index, report }) {
    for (const { error } of doubtfulYaml(index).map(({ yaml }) => yaml)) {
      if (error && !isInTemplate(error, document)) report(error, `YAML parse error: ${error.message}`);
    }
  },
});
