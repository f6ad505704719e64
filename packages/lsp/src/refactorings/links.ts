import type { Document } from "@mdfix/core";
import { type Destination, LinkLabels, normalizeLabel } from "@mdfix/core/internal";
import { indexDocument } from "@mdfix/lint/internal";
import { appendDefinition, removeDefinition } from "./definitions";
import { hasInline, inlineAt, type PlacedInline, replaceInline } from "./placed-inline";
import { type Refactoring, type Rewrite, rewrite, type Site } from "./refactoring";

const linkAt = (document: Document, offset: number): PlacedInline | undefined =>
  inlineAt(document, offset, ["link", "image"]);

/** The test that a link still stands in its place, and leads where it did. */
function staysALink(link: PlacedInline, { url, title }: Destination): (result: Document) => boolean {
  return (result) =>
    hasInline(
      result,
      link,
      ({ kind, contentEnd, target }) =>
        kind === link.inline.kind &&
        contentEnd === link.inline.contentEnd &&
        target?.destination?.url === url &&
        target.destination.title?.slice(1, -1) === title?.slice(1, -1),
    );
}

function toReference(site: Site): Rewrite[] {
  return rewrite(site, "Convert to a reference link", (document) => {
    const link = linkAt(document, site.offset)!;
    const { contentStart, contentEnd, target } = link.inline;
    const destination = target!.destination!;
    if (link.block.isIgnored) return undefined;
    const labels = new LinkLabels(document);
    const label = labels.propose(link.content.text.slice(contentStart, contentEnd), destination);
    labels.claim(label, destination);
    replaceInline(link, `][${label}]`, contentEnd);
    for (const definition of labels.newDefinitions) appendDefinition(document, "linkDefinition", definition);
    return staysALink(link, destination);
  });
}

function toInline(site: Site): Rewrite[] {
  return rewrite(site, "Convert to an inline link", (document) => {
    const link = linkAt(document, site.offset)!;
    const index = indexDocument(document);
    const key = normalizeLabel(link.inline.target!.label);
    const definitions = index.definitionsOf("link", key).filter(({ origin }) => origin === "definition");
    const block = definitions[0]?.block;
    if (block?.kind !== "linkDefinition" || link.block.isIgnored) return undefined;
    const { url, title } = block.destination;
    // Pandoc's attributes on the definition would be lost.
    if (block.lines.at(-1)!.text.endsWith("}") && !url.endsWith("}")) return undefined;
    const address = url === "" || /[\s()]/.test(url) ? `<${url}>` : url;
    replaceInline(link, `](${title ? `${address} ${title}` : address})`, link.inline.contentEnd);
    if (index.usesOf("link", key).length === 1 && definitions.length === 1 && !block.isIgnored) removeDefinition(block);
    return staysALink(link, block.destination);
  });
}

/** `[text](url)` to `[text][label]` and back. A definition goes when its last link does. */
export const toggleLinkForm: Refactoring = (site) => {
  const target = linkAt(site.document, site.offset)?.inline.target;
  if (!target) return [];
  return target.form === "inline" ? toReference(site) : toInline(site);
};
