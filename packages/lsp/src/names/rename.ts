import { parse } from "@mdfix/core";
import { applyEdits, normalizeLabel } from "@mdfix/core/internal";
import type { Edit } from "@mdfix/lint";
import {
  dialectOf,
  type DocumentIndex,
  footnoteKey,
  type HeadingEntry,
  indexDocument,
  plainText,
  type Scope,
} from "@mdfix/lint/internal";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { type Declaration, declarationsOf, type Name, type Place } from "./declarations";
import type { Mention } from "./mentions";
import { type Drafts, isSamePlace, type Occurrences, type Search, type Use } from "./search";

type PlacedEdit = Place & Edit;

/** One name that becomes another. */
interface Change extends Occurrences {
  readonly name: Name;
  readonly from: Scope;
  readonly newKey: string;
  /** What is written in its uses. */
  readonly written: string;
  /** The new text of the heading that the name is derived from. */
  readonly heading?: string;
}

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

function keyOf({ kind }: Name, written: string, index: DocumentIndex): string {
  if (kind === "link") return normalizeLabel(written);
  return kind === "footnote" ? footnoteKey(written, index) : written;
}

function changeOf(search: Search, name: Name, from: Scope, written: string): Change {
  return { ...search.occurrencesOf(name, from), name, from, written, newKey: keyOf(name, written, from.index) };
}

/** The new name must lead nowhere yet, from any document that uses the old one. */
function checkIsFree({ name, from, newKey, written, declarations, uses }: Change): void {
  if (newKey === name.key || declarations.length === 0) return;
  const users = new Map([[from, name], ...uses.map(({ scope, mention }): [Scope, Name] => [scope, mention])]);
  for (const [scope, used] of users) {
    const [taken] = declarationsOf({ ...used, key: newKey }, scope);
    if (taken && !isSamePlace(taken, declarations[0])) {
      const line = taken.source.slice(0, taken.start).split(/\r\n?|\n/).length;
      refuse(`"${written}" is defined already, ${taken.path === undefined ? "on line " : `at ${taken.path}:`}${line}`);
    }
    if (name.kind === "link" && scope.index.usesOf("link", newKey).some(({ form }) => form === "shortcut")) {
      refuse(`The text [${written}] would become a link`);
    }
  }
}

function editOf(use: Use, { name, newKey, written, heading, declarations }: Change): PlacedEdit | [] {
  const { mention, source, start } = use;
  if (mention.quotesHeading) return { ...use, text: heading?.replace(/[#|^[\]]+/g, " ").trim() ?? written };
  const isLinkText = mention.form === "shortcut" || mention.form === "collapsed";
  if (isLinkText && declarations[0]?.definition?.origin !== "heading") {
    // The reader sees this label, so it stays as the link's text.
    return newKey === name.key ? [] : { ...use, start: use.end, end: mention.end, text: `][${written}]` };
  }
  // Quarto's `@Fig-a`.
  const hasCapital = mention.form === "crossReference" && source[start] !== name.key[0];
  return { ...use, text: hasCapital ? written[0]!.toUpperCase() + written.slice(1) : written };
}

/** The identifier before repeats are numbered. On GitHub, even the space after a leading image counts. */
function baseIdOf({ block: { content }, textSpan }: HeadingEntry, { index, page }: Scope): string {
  const rule = page?.rules.anchors ?? dialectOf(index.document).headingIdentifiers;
  return index.identifierOf(plainText(content, 0, textSpan.end - textSpan.start, rule));
}

/** A heading's identifier follows its text, and so do the numbers of its namesakes: `a-1` may become `a`. */
function changesOfHeading(search: Search, home: Scope, heading: HeadingEntry, text: string): Change[] {
  const { document, headings } = home.index;
  const { source, syntax } = document;
  const { start, end } = heading.textSpan;
  const after = indexDocument(
    parse(source.slice(0, start) + text + source.slice(end), syntax),
    home.page?.rules,
  ).headings;
  const renamed = after[headings.indexOf(heading)];
  if (after.length !== headings.length || renamed?.textSpan.end !== start + text.length) {
    refuse(`"${text}" cannot be the text of this heading`);
  }
  const own = home.index.definitions.filter(({ block, origin }) => block === heading.block && origin === "heading");
  const changes = own.flatMap(({ kind, key }) => {
    if (kind === "anchor" && baseIdOf(renamed, home) === baseIdOf(heading, home)) return [];
    // Some sites give a heading a second identifier, by another rule.
    const alias = key === heading.id ? undefined : home.page?.rules.anchors?.alias?.(renamed.text);
    const written = kind === "link" ? text : (alias ?? baseIdOf(renamed, home));
    const change = { ...changeOf(search, { kind, key }, home, written), heading: renamed.text };
    if (change.declarations[0]?.definition?.block !== heading.block) return [];
    if (kind === "anchor" || change.uses.length > 0) checkIsFree(change);
    return change;
  });
  const renumbered = headings.flatMap((other, at) =>
    other === heading || other.id === after[at]!.id
      ? []
      : changeOf(search, { kind: "anchor", key: other.id! }, home, after[at]!.id!),
  );
  return [...changes, ...renumbered];
}

/** Groups edits by the file that they change. */
export function editsByPath(edits: readonly PlacedEdit[]): Map<string | undefined, PlacedEdit[]> {
  const byPath = new Map<string | undefined, PlacedEdit[]>();
  for (const edit of edits) {
    if (byPath.has(edit.path)) byPath.get(edit.path)!.push(edit);
    else byPath.set(edit.path, [edit]);
  }
  return byPath;
}

function draftsOf(edits: readonly PlacedEdit[]): Drafts {
  return new Map(Array.from(editsByPath(edits), ([path, own]) => [path, applyEdits(own[0]!.source, own)]));
}

/** Whether a name is valid is the parser's answer: after the edits, it must find all that it found before. */
function checkIsValid(search: Search, changes: readonly Change[], edits: readonly PlacedEdit[], text: string): void {
  const after = search.after(draftsOf(edits));
  for (const { name, from, newKey, declarations, uses } of changes) {
    const found = after.occurrencesOf({ ...name, key: newKey }, after.scopeAt(from.path));
    if (found.declarations.length < declarations.length || found.uses.length < uses.length) {
      refuse(`"${text}" is not a valid name here`);
    }
  }
}

/** The heading from whose text a name is derived. */
function headingBehind({ definition, index }: Declaration): HeadingEntry | undefined {
  return definition?.origin === "heading" ? index!.headings.find(({ block }) => block === definition.block) : undefined;
}

/** The edits that give a name and all its uses a new one. Throws the reason if that would break or capture a use. */
export function rename(search: Search, mention: Mention, newName: string): PlacedEdit[] {
  const text = newName.trim();
  if (text === "" || /[\r\n]/.test(text)) refuse("A name needs one line of text");
  const [first] = declarationsOf(mention, search.origin);
  const heading = first && headingBehind(first);

  const changes = heading
    ? changesOfHeading(search, search.scopeAt(first.path), heading, text)
    : [changeOf(search, mention, search.origin, text)];
  if (!heading) checkIsFree(changes[0]!);
  const declarations = heading ? [first] : changes[0]!.declarations;
  const isInHeading = ({ path, start }: Place): boolean =>
    heading !== undefined && path === first!.path && first!.start <= start && start < first!.end;
  const edits = [
    ...declarations.map((declaration) => ({ ...declaration, text })),
    ...changes.flatMap((change) =>
      change.uses.filter((use) => !isInHeading(use)).flatMap((use) => editOf(use, change)),
    ),
  ];
  checkIsValid(search, changes, edits, text);
  return edits;
}
