// What the other @mdfix packages share. They pin lint's exact version; nothing here is offered to other programs.

export type { BibliographyEntry } from "./bibliography/types";
export { COUNTERPARTS, counterpartsOf } from "./control/counterparts";
export { type Silencer, silencerOf } from "./control/silenced";
export { byPlace, locate, type Location } from "./diagnostic";
export { dialectOf } from "./dialects";
export { lintScope, type RuleOptions } from "./lint";
export { isProjectFile, lintProjectFile, projectFilesOf } from "./metadata/project-files";
export type { FileEdits } from "./moves/draft";
export { type MovePlan, planMoves } from "./moves/plan";
export type { Rule } from "./rule";
export { RULES } from "./rules";
export { writtenName } from "./symbols/builder";
export { identifierOf } from "./symbols/identifiers";
export { indexDocument } from "./symbols/index-document";
export { footnoteKey } from "./symbols/inlines";
export { decodePercent } from "./symbols/links";
export { plainText } from "./symbols/plain-text";
export type * from "./symbols/types";
export type { Destination, LinkForm, Page, Resolution } from "@mdfix/sites/internal";
export { folderOf, isMarkdownPath, joinPath } from "./workspace/paths";
export { Scope } from "./workspace/scope";
export { type FileKind, Workspace } from "./workspace/workspace";
export { yamlIn } from "./symbols/embedded-yaml";
export { field, itemsOf, readYaml, textOf, type Yaml } from "./yaml";
