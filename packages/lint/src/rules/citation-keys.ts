import type { Bibliography } from "../bibliography/bibliography";
import type { BibliographySource } from "../bibliography/sources";
import { metadataLayers, nearestValues } from "../metadata/layers";
import { defineRule, type RuleContext } from "../rule";
import { isCustomCrossref } from "../symbols/crossref-prefixes";
import type { NameUse } from "../symbols/types";
import { nameOf } from "../workspace/paths";
import { isFalse } from "../yaml";

const CODES = {
  "missing-bibliography-key": "warning",
  "bibliography-load-error": "error",
  "bibliography-parse-error": "error",
  "duplicate-bibliography-key": "warning",
  "duplicate-inline-reference-id": "warning",
} as const;

type Context = RuleContext<keyof typeof CODES>;

/** A file that is no bibliography at all has a fault on every line. */
const MAX_PROBLEMS = 10;

/** A fault in the project's bibliography is shown at the first citation, as the document does not name the file. */
function checkFiles({ scope, report }: Context, firstCitation: NameUse | undefined): void {
  for (const { name, declaredAt = firstCitation, failure, bibliography } of scope.bibliographies) {
    if (!declaredAt) continue;
    // The paths in an included file start from the file that includes it.
    if (failure && !(scope.isPartial && declaredAt !== firstCitation))
      report(declaredAt, `Failed to load bibliography ${name}: ${failure}`, { code: "bibliography-load-error" });
    for (const { message, offset } of bibliography?.problems.slice(0, MAX_PROBLEMS) ?? []) {
      const line = bibliography!.text.slice(0, offset).split("\n").length;
      report(declaredAt, `Failed to parse bibliography ${name}, line ${line}: ${message}`, {
        code: "bibliography-parse-error",
      });
    }
  }
}

function checkDuplicates({ index, scope, report }: Context): void {
  const loaded = scope.bibliographies.filter(
    (it): it is BibliographySource & { bibliography: Bibliography } => !!it.bibliography,
  );
  // Files come first, so that a clash with an inline entry is shown at that entry.
  const sources = loaded.toSorted((a, b) => Number(a.isInline) - Number(b.isInline));
  sources.forEach(({ name, isInline, declaredAt, bibliography: { entries, byKey } }, at) => {
    const earlier = sources.slice(0, at);
    if (at === 0 && entries.length === byKey.size) return;
    for (const entry of entries) {
      const { key, isAlias } = entry;
      if (isAlias) continue;
      const other = byKey.get(key) === entry ? earlier.find((it) => it.bibliography.byKey.has(key)) : sources[at];
      if (!other) continue;
      const place =
        (isInline && declaredAt ? entry : declaredAt) ?? other.declaredAt ?? index.usesOf("citation", key)[0];
      if (!place) continue;
      const where = other.name === name ? `more than once in ${name}` : `in both ${other.name} and ${name}`;
      report(place, `${isInline ? "Reference id" : "Citation key"} '${key}' is defined ${where}`, {
        code: isInline ? "duplicate-inline-reference-id" : "duplicate-bibliography-key",
      });
    }
  });
}

function checkCitations({ scope, speller, report }: Context, citations: readonly NameUse[]): void {
  const bibliographies = scope.bibliographies.map(({ bibliography }) => bibliography);
  // Any key may be in a file that we could not read.
  if (!bibliographies.every((it): it is Bibliography => !!it && (it.entries.length > 0 || it.problems.length === 0)))
    return;
  function* keys(): Generator<string> {
    for (const bibliography of bibliographies) yield* bibliography!.byKey.keys();
  }
  for (const citation of citations) {
    const { key } = citation;
    if (key === "*" || bibliographies.some(({ byKey }) => byKey.has(key))) continue;
    // An example, or a cross-reference of a filter or of a custom kind, perhaps to a numbered part.
    if (scope.definitionsOf("citation", key).length > 0) continue;
    const labels = /^\w+[:-]/.test(key) ? [key, key.replace(/-\d+$/, "")] : [];
    if (labels.some((it) => scope.definitionsOf("anchor", it).some(({ origin }) => origin !== "heading"))) continue;
    report(
      citation,
      `Citation key '${key}' not found in bibliography`,
      speller.suggest(citation.name, key, keys, (it) => `@${it}`),
    );
  }
}

/** `@ames2019` needs one entry in a bibliography that can be read. */
export const citationKeys = defineRule({
  name: "citation-keys",
  summary: "A citation is not in the bibliography, or the bibliography is missing, faulty or holds a key twice.",
  explanation:
    "The rule runs where `bibliography` or `references` is set: in the front matter, or in the project's " +
    "`_quarto.yml`, `_metadata.yml`, `metadata-files` or `index.Rmd`, and not under `citeproc: false`. Plain Pandoc " +
    "looks for a bibliography from where it is run, so there each folder above the document is tried too. " +
    "It reads BibTeX, BibLaTeX, CSL JSON, CSL YAML and RIS. While a " +
    "bibliography cannot be read, no key is reported as missing. In CSL YAML of over 200 KB, only the ids are read.",
  codes: CODES,
  requires: ["citations"],
  fix: "Unsafe: writes the nearest key.",
  example: {
    flavor: "pandoc",
    text: "---\nbibliography: pots.bib\n---\n\nSee @ames2019.\n",
    files: { "pots.bib": "@book{ames2018, title = {Pots}}\n" },
  },
  check(context) {
    const { index, scope, crossrefPrefixes } = context;
    const citations = index.uses.filter((use) => use.kind === "citation" && !isCustomCrossref(use, crossrefPrefixes));
    const mayNeedThem = citations.length > 0 || /\b(?:bibliography|references)["']?\s*:/.test(index.document.source);
    if (!mayNeedThem) return;
    const layers = metadataLayers(scope);
    if (nearestValues(layers, "citeproc").some(isFalse)) return;
    checkFiles(context, citations[0]);
    checkDuplicates(context);
    // YAML that does not parse may name more bibliographies.
    const broken = layers.find(({ yaml }) => yaml.error);
    if (!broken && scope.bibliographies.length > 0) checkCitations(context, citations);
    if (broken?.path !== undefined && broken.path !== scope.path && citations[0])
      context.report(
        citations[0],
        `Citations cannot be checked, as the YAML of ${nameOf(broken.path)} does not parse`,
        {
          code: "bibliography-load-error",
        },
      );
  },
});
