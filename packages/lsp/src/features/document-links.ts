import { normalizeLabel } from "@mdfix/core/internal";
import type { DocumentIndex, Link, NameUse, Span } from "@mdfix/lint/internal";
import type { DocumentLink } from "vscode-languageserver";
import { declarationsOf } from "../names/declarations";
import { fileOf, fragmentOf } from "../names/mentions";
import { Locator } from "../session/locator";
import type { OpenDocument } from "../session/open-document";
import { rangeOf } from "../session/protocol";
import type { Session } from "../session/session";

/** Editors run what a link with a scheme of their own names, such as `command:`. */
const WEB_ADDRESS = /^(?:https?|ftps?|mailto):/i;

/** The reference links that take their destination from this definition. Of several with one label, the first counts. */
function referencesTo({ block }: Link, index: DocumentIndex): readonly NameUse[] {
  if (block.kind !== "linkDefinition") return [];
  const key = normalizeLabel(block.label);
  const first = index.definitionsOf("link", key).find(({ origin }) => origin === "definition");
  return first?.block === block ? index.usesOf("link", key) : [];
}

/** What can be clicked, in order: web addresses, files, anchors and bibliographies. */
export function documentLinks(document: OpenDocument, session: Session): DocumentLink[] {
  const { scope, index, text } = document;
  const locator = new Locator(document, session);

  function targetOf(link: Link): string | undefined {
    const { url, path, fragment } = link;
    if (path === undefined) return url.startsWith("//") ? `https:${url}` : WEB_ADDRESS.test(url) ? url : undefined;
    const name = path === "" && fragment ? ({ kind: "anchor", key: fragment.text } as const) : fragmentOf(link, scope);
    const [declaration] = name ? declarationsOf(name, scope) : [];
    if (declaration) {
      const { uri, range } = locator.locate(declaration);
      return `${uri}#L${range.start.line + 1}`;
    }
    const file = path === "" ? undefined : fileOf(link, scope);
    return file && session.uriOf(file);
  }

  const links: DocumentLink[] = [];
  const add = (span: Span, target: string | undefined): void => {
    if (target) links.push({ range: rangeOf(text, span), target });
  };
  for (const link of index.links) {
    const target = targetOf(link);
    add(link.urlSpan, target);
    for (const use of referencesTo(link, index)) add(use.name, target);
  }
  for (const { content } of index.texts) {
    if (!content.text.includes(":")) continue;
    for (const { kind, contentStart, contentEnd } of content.inlines) {
      const url = kind === "autolink" || kind === "bareUrl" ? content.text.slice(contentStart, contentEnd) : "";
      const span = { start: content.sourceOffset(contentStart), end: content.sourceOffset(contentEnd) };
      if (WEB_ADDRESS.test(url)) add(span, url);
    }
  }
  for (const { declaredAt, bibliography, isInline } of scope.bibliographies) {
    if (declaredAt && !isInline && bibliography?.path) add(declaredAt, session.uriOf(bibliography.path));
  }
  return links.sort(
    ({ range: a }, { range: b }) => a.start.line - b.start.line || a.start.character - b.start.character,
  );
}
