import { isMarkdownPath, type Link, type Scope } from "@mdfix/lint/internal";
import { type Hover, MarkupKind } from "vscode-languageserver";
import { innermost } from "../innermost";
import { type Declaration, declarationsOf } from "../names/declarations";
import { fileOf, mentionAt } from "../names/mentions";
import type { OpenDocument } from "../session/open-document";
import { rangeOf } from "../session/protocol";
import { formulaOf, type Opening, openingOfPage, openingOfSection } from "./openings";
import { describeDefinition, describeEntry, footnoteText } from "./previews";

/** Keeps a title such as `The *nix <tools>` from being read as markup. */
function asText(text: string, kind: MarkupKind): string {
  return kind === MarkupKind.PlainText ? text : text.replace(/[\\`*_[\]<&~$|]|^[#>+-]|(?<=^\d+)[.)]/g, "\\$&");
}

function fenceFor(text: string, shortest: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest));
}

function asCode(text: string, kind: MarkupKind): string {
  if (kind === MarkupKind.PlainText || text === "") return text;
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function asFormula(text: string, kind: MarkupKind): string {
  const fence = fenceFor(text, 3);
  return kind === MarkupKind.PlainText ? text : `${fence}tex\n${text}\n${fence}`;
}

const paragraphs = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join("\n\n");

function asOpening({ title, text }: Opening, kind: MarkupKind): string {
  const mark = kind === MarkupKind.PlainText ? "" : "**";
  return paragraphs(title && mark + asText(title, kind) + mark, text && asText(text, kind));
}

/** The destination, and how the page there begins. */
function describeLink(link: Link, shown: string, scope: Scope, kind: MarkupKind): string {
  const path = link.path && !link.isImage ? fileOf(link, scope) : undefined;
  const page = path !== undefined && isMarkdownPath(path) ? scope.at(path) : undefined;
  return paragraphs(page && asOpening(openingOfPage(page.index), kind), asCode(shown, kind));
}

function describe({ definition, index, entry, path }: Declaration, from: Scope, kind: MarkupKind): string {
  if (entry) return asText(describeEntry(entry), kind);
  const { block } = definition;
  if (block.kind === "footnoteDefinition" && definition.kind === "footnote") return footnoteText(block, index);
  if (block.kind === "heading") return asOpening(openingOfSection(block, index), kind);
  const formula = formulaOf(definition, index);
  if (formula) return asFormula(formula, kind);
  const shown = describeDefinition(definition, index);
  const link = block.kind === "linkDefinition" ? index.links.find((it) => it.block === block) : undefined;
  const home = path === undefined ? from : from.at(path);
  return link && home ? describeLink(link, shown, home, kind) : asCode(shown, kind);
}

/** What the name or link at an offset leads to. */
export function hover(document: OpenDocument, offset: number, kind: MarkupKind): Hover | null {
  const { scope, text } = document;
  const mention = mentionAt(scope, offset);
  const [declaration] = mention && mention.form !== "definition" ? declarationsOf(mention, scope) : [];
  const link = innermost(scope.index.links, offset);
  const value = declaration ? describe(declaration, scope, kind) : link && describeLink(link, link.url, scope, kind);
  return value ? { contents: { kind, value }, range: rangeOf(text, declaration ? mention! : link!) } : null;
}
