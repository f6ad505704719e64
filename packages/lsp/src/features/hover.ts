import { type Hover, MarkupKind } from "vscode-languageserver";
import { innermost } from "../innermost";
import { type Declaration, declarationsOf } from "../names/declarations";
import { mentionAt } from "../names/mentions";
import type { OpenDocument } from "../session/open-document";
import { rangeOf } from "../session/protocol";
import { describeDefinition, describeEntry, footnoteText } from "./previews";

/** Keeps a title such as `The *nix <tools>` from being read as markup. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<&~$|]|^[#>+-]|(?<=^\d+)[.)]/g, "\\$&");
}

function asCode(text: string, kind: MarkupKind): string {
  if (kind === MarkupKind.PlainText || text === "") return text;
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function describe({ definition, index, entry }: Declaration, kind: MarkupKind): string {
  if (entry) return kind === MarkupKind.PlainText ? describeEntry(entry) : escapeMarkdown(describeEntry(entry));
  if (definition.block.kind === "footnoteDefinition" && definition.kind === "footnote") {
    return footnoteText(definition.block, index);
  }
  return asCode(describeDefinition(definition, index), kind);
}

/** What the name or link at an offset leads to. */
export function hover(document: OpenDocument, offset: number, kind: MarkupKind): Hover | null {
  const { scope, text } = document;
  const mention = mentionAt(scope, offset);
  const [declaration] = mention && mention.form !== "definition" ? declarationsOf(mention, scope) : [];
  const link = innermost(scope.index.links, offset);
  const value = declaration ? describe(declaration, kind) : link?.form === "inline" && asCode(link.url, kind);
  return value ? { contents: { kind, value }, range: rangeOf(text, declaration ? mention! : link!) } : null;
}
