// The names that a completion can offer.
import { parseInlines } from "@mdfix/core/internal";
import {
  type DocumentIndex,
  type FileKind,
  isMarkdownPath,
  type LinkForm,
  type NameDefinition,
  type NameKind,
  type Scope,
  writtenName,
} from "@mdfix/lint/internal";
import { CompletionItemKind } from "vscode-languageserver";
import { fileOf } from "../names/mentions";
import { describeDefinition, describeEntry } from "./previews";

/** A completion, without the range that it replaces. */
export interface Candidate {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
}

type Spelling = (definition: NameDefinition, index: DocumentIndex) => readonly string[];

const asWritten: Spelling = (definition, { document }) => [writtenName(definition, document)];

function namesIn(scope: Scope, others: Scope["related"], kind: NameKind, spell: Spelling): Candidate[] {
  return [scope, ...others].flatMap(({ index }) =>
    index.definitions
      .filter((definition) => definition.kind === kind)
      .flatMap((definition) =>
        spell(definition, index).map((label) => ({
          label,
          kind: CompletionItemKind.Reference,
          detail: describeDefinition(definition, index),
        })),
      ),
  );
}

/** What may follow `[`, `[^` or `(ref:`. */
export function labels(scope: Scope, kind: "link" | "footnote" | "textReference"): Candidate[] {
  return namesIn(scope, scope.pageParts, kind, asWritten);
}

function inlineKindOf(text: string, { index }: Scope): string | undefined {
  const [first] = parseInlines(text, index.document, "text");
  return first?.end === text.length ? first.kind : undefined;
}

/** What may follow `@`: citation keys, examples, and Quarto's cross-references. */
export function citations(scope: Scope): Candidate[] {
  const { citations, quartoCrossrefs } = scope.index.document.syntax.extensions;
  const crossReference: Spelling = ({ key }) => (inlineKindOf(`@${key}`, scope) === "crossReference" ? [key] : []);
  const entries = (citations ? scope.bibliographies : [])
    .flatMap(({ bibliography }) => bibliography?.entries ?? [])
    .map((entry) => ({
      label: inlineKindOf(`@${entry.key}`, scope) ? entry.key : `{${entry.key}}`,
      kind: CompletionItemKind.Value,
      detail: describeEntry(entry),
    }));
  return [
    ...entries,
    ...namesIn(scope, [], "citation", asWritten),
    ...(quartoCrossrefs ? namesIn(scope, scope.related, "anchor", crossReference) : []),
  ];
}

/** bookdown's theorems are divs, and their class gives the prefix. */
const THEOREM_PREFIXES = Object.entries({
  theorem: "thm",
  lemma: "lem",
  corollary: "cor",
  proposition: "prp",
  conjecture: "cnj",
  definition: "def",
  example: "exm",
  exercise: "exr",
  hypothesis: "hyp",
});

const asBookdownReference: Spelling = ({ key, prefix, origin, block, start, end }, { chunks, document }) => {
  if (prefix) return [`${prefix}:${key}`];
  if (block.kind === "heading") return [key];
  const chunk = origin === "chunk" ? chunks.find((it) => it.block === block) : undefined;
  const written = document.source.slice(start, end);
  const classes = chunk ? [`.${chunk.engine}`] : written.split(/[\s{}]/);
  const prefixes = [
    ...THEOREM_PREFIXES.flatMap(([name, short]) => (classes.includes(`.${name}`) ? short : [])),
    ...(chunk?.options.has("fig-cap") ? ["fig"] : []),
    ...(chunk && /\bcaption\s*=/.test(written) ? ["tab"] : []),
  ];
  return prefixes.map((short) => `${short}:${key}`);
};

/** What may follow `\@ref(`. */
export function bookdownReferences(scope: Scope): Candidate[] {
  return namesIn(scope, scope.related, "anchor", asBookdownReference);
}

/** What may follow `path#`. */
export function anchors(from: Scope, form: LinkForm, path: string): Candidate[] {
  const file = path === "" ? undefined : fileOf({ form, path, isImage: false }, from);
  const scope = path === "" ? from : file !== undefined && isMarkdownPath(file) && from.at(file);
  if (!scope) return [];
  return namesIn(scope, scope.pageParts, "anchor", ({ key }) => (key === "" || /\s/.test(key) ? [] : [key]));
}

/** No file has this name, so the site answers with those that there are in its place. */
const ABSENT = "mdfix-absent";

/** What the site would take after `folder/`. */
function namesOnSite(scope: Scope, form: LinkForm, folder: string): [name: string, kind: FileKind][] {
  const resolution = scope.resolve({ form, path: folder + ABSENT, isImage: false });
  const isThere = resolution.status === "missing" && resolution.name.startsWith(ABSENT);
  return isThere ? Array.from(resolution.names(), (name) => [name, "file"]) : [];
}

/** What may follow `folder/`. Without `<…>` or quotes around it, a path cannot hold spaces. */
export function paths(scope: Scope, form: LinkForm, folder: string, isEnclosed: boolean): Candidate[] {
  const path = form !== "page" || folder.startsWith(".") ? scope.pathOf({ path: folder || "." }) : undefined;
  const entries = (path !== undefined && scope.workspace?.list(path)) || namesOnSite(scope, form, folder);
  const unsafe = isEnclosed ? /[#%?<>"]/g : /[#%?<>"()\s]/g;
  const encode = (character: string): string =>
    character === "(" ? "%28" : character === ")" ? "%29" : encodeURIComponent(character);
  return [...entries]
    .filter(([name]) => !name.startsWith("."))
    .map(([name, kind]) => ({
      label: name.replace(unsafe, encode) + (kind === "folder" ? "/" : ""),
      kind: kind === "folder" ? CompletionItemKind.Folder : CompletionItemKind.File,
    }));
}
