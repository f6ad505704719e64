// What the other @mdfix packages share. They pin lint's exact version; nothing here is offered to other programs.
export type { Bibliography } from "./bibliography/bibliography";
export type { BibliographySource } from "./bibliography/sources";
export type { BibliographyEntry, Preview } from "./bibliography/types";
export { byPlace, locate, type Location, type Note } from "./diagnostic";
export { lintScope, type RuleOptions } from "./lint";
export type { Rule } from "./rule";
export { RULES } from "./rules";
export { identifierOf } from "./symbols/identifiers";
export { indexDocument } from "./symbols/index-document";
export { footnoteKey } from "./symbols/inlines";
export { plainText } from "./symbols/plain-text";
export type * from "./symbols/types";
export { folderOf, isMarkdownPath, joinPath } from "./workspace/paths";
export type { Project } from "./workspace/project";
export { type IndexedFile, Scope } from "./workspace/scope";
export { type FileKind, flavorOfPath } from "./workspace/workspace";
