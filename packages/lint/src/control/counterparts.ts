/** A rule of markdownlint or rumdl that checks what some of ours do. */
interface Counterpart {
  /** Its number, its name, and then markdownlint's tags for it. */
  readonly names: readonly string[];
  /** Our rules, or single codes of them. */
  readonly ours: readonly string[];
}

const row = (names: string, ours: string): Counterpart => ({ names: names.split(" "), ours: ours.split(" ") });

/** The rules from MD057 on are rumdl's alone. */
export const COUNTERPARTS: readonly Counterpart[] = [
  row("md001 heading-increment headings", "heading-hierarchy"),
  row("md011 no-reversed-links links", "reversed-link"),
  row("md018 no-missing-space-atx headings atx spaces", "unspaced-heading"),
  row("md020 no-missing-space-closed-atx headings atx_closed spaces", "unspaced-heading"),
  row("md032 blanks-around-lists bullet ul ol blank_lines", "swallowed-list-marker"),
  row("md042 no-empty-links links", "empty-link"),
  row("md045 no-alt-text accessibility images", "missing-alt-text"),
  row("md051 link-fragments links", "undefined-anchor"),
  row("md052 reference-links-images images links", "undefined-references"),
  row("md053 link-image-reference-definitions images links", "unused-definitions duplicate-reference-labels"),
  row("md054 link-image-style images links", "link-text-is-url"),
  row("md056 table-column-count table", "table-column-count broken-table"),
  row("md057 existing-relative-links", "missing-link-target"),
  row("md066 footnote-validation", "undefined-footnote-id unused-footnote-id"),
  row("md078 missing-chunk-labels", "missing-chunk-labels"),
  row("md079 chunk-label-spaces", "chunk-label-spaces"),
  row("md092 merge-conflict", "conflict-markers"),
];

/** Our rules and codes that mean the same as a number, name or tag of markdownlint or rumdl, in any letter case. */
export function counterpartsOf(foreignName: string): string[] {
  const name = foreignName.toLowerCase();
  return COUNTERPARTS.flatMap(({ names, ours }) => (names.includes(name) ? ours : []));
}
