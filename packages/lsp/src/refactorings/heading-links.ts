import { normalizeLabel } from "@mdfix/core/internal";
import type { DocumentIndex } from "@mdfix/lint/internal";
import { hasInline, inlineAt, replaceInline } from "./placed-inline";
import { type Refactoring, rewrite } from "./refactoring";

const LINK_KINDS = ["link", "brackets"] as const;

/** The identifier of the first heading whose text is the label, unless a written definition takes the label. */
function anchorFor(label: string, index: DocumentIndex): string | undefined {
  const key = normalizeLabel(label);
  if (index.definitionsOf("link", key).some(({ origin }) => origin === "definition")) return undefined;
  const { source } = index.document;
  return index.headings.find(({ textSpan }) => normalizeLabel(source.slice(textSpan.start, textSpan.end)) === key)?.id;
}

/** `[Heading]` to `[Heading](#id)`, which every renderer reads as a link. */
export const linkToHeading: Refactoring = (site) => {
  const target = inlineAt(site.document, site.offset, LINK_KINDS)?.inline.target;
  const id = target && target.form !== "inline" ? anchorFor(target.label, site.index) : undefined;
  if (!id) return [];
  return rewrite(site, "Convert to an explicit heading link", (document) => {
    const link = inlineAt(document, site.offset, LINK_KINDS)!;
    if (link.block.isIgnored) return undefined;
    replaceInline(link, `](#${id})`, link.inline.contentEnd);
    return (result) => hasInline(result, link, ({ target }) => target?.destination?.url === `#${id}`);
  });
};
