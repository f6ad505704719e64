import { type Document, parse } from "@mdfix/core";
import type { Diagnostic } from "@mdfix/lint";
import {
  byPlace,
  type DocumentIndex,
  indexDocument,
  joinPath,
  lintScope,
  Scope,
  type Workspace,
} from "@mdfix/lint/internal";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { DocumentSettings } from "../host";
import { pathOfUri } from "./protocol";
import type { Settings } from "./settings";

/** What is known of one version of a document, under one set of settings. */
interface Analysis {
  readonly settings: DocumentSettings;
  readonly document: Document;
  /** Absent after a change around it, as its site decides on anchors and tags. */
  index?: DocumentIndex;
  /** Those of the built-in rules. They depend on other files too. */
  findings?: readonly Diagnostic[];
  /** Those of external linters, once they have come. */
  codeFindings?: readonly Diagnostic[];
}

const EXTENSIONS = new Map([
  ["mdx", "mdx"],
  ["quarto", "qmd"],
  ["rmd", "Rmd"],
  ["rmarkdown", "Rmd"],
]);

/** An editor may also send the bibliographies and project files that it has open. */
const DATA_FILE = /\.(?:bib|bibtex|biblatex|json|ris|toml|ya?ml|[cm]?[jt]s)$/i;

/** A buffer of the editor. */
export class OpenDocument {
  readonly path: string | undefined;
  readonly isMarkdown: boolean;
  /** The path whose settings it takes. */
  readonly settingsPath: string;
  private known: Analysis | undefined;

  /** A document that is no file takes the settings of `folder`. */
  constructor(
    readonly text: TextDocument,
    folder: string,
    private readonly allSettings: Settings,
    private readonly workspace: Workspace,
  ) {
    this.path = pathOfUri(text.uri);
    this.isMarkdown = !DATA_FILE.test(this.path ?? "");
    this.settingsPath = this.path ?? joinPath(folder, `untitled.${EXTENSIONS.get(text.languageId) ?? "md"}`);
  }

  get settings(): DocumentSettings {
    return this.allSettings.of(this.settingsPath);
  }

  get analysis(): Analysis {
    const { settings } = this;
    if (this.known?.settings === settings) return this.known;
    // An edited text is a chain of pieces, which the parser reads half as fast as a plain copy.
    const source = structuredClone(this.text.getText());
    return (this.known = { settings, document: parse(source, settings.parseOptions) });
  }

  get index(): DocumentIndex {
    const { analysis, path } = this;
    return (analysis.index ??= indexDocument(
      analysis.document,
      path === undefined ? undefined : this.workspace.pageAt(path).rules,
    ));
  }

  /** A scope remembers the files around it, so none is kept. */
  get scope(): Scope {
    return new Scope(this.index, this.path, this.workspace);
  }

  get findings(): readonly Diagnostic[] {
    const { analysis } = this;
    const { lint } = analysis.settings;
    analysis.findings ??= lint ? lintScope(this.scope, lint) : [];
    return analysis.codeFindings ? [...analysis.findings, ...analysis.codeFindings].sort(byPlace) : analysis.findings;
  }

  /** Those that need no search for a link's target. */
  get findingsWithoutLinks(): readonly Diagnostic[] {
    const { lint } = this.settings;
    return lint ? lintScope(this.scope, { ...lint, rules: { ...lint.rules, "missing-link-target": false } }) : [];
  }

  forgetText(): void {
    this.known = undefined;
  }

  forgetSurroundings(): void {
    if (this.known) this.known.findings = this.known.index = undefined;
  }
}
