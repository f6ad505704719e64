// What the other @mdfix packages share. They pin this package's exact version; nothing here is offered to other programs.
export { type FileKind, Files } from "./files";
export { isInclusion, type Page, Web } from "./links/page";
export { RENDERED } from "./links/plain";
export type { AnchorRule, Destination, LinkForm, LinkRules, Missing, Reference, Resolution } from "./links/rules";
export { GITHUB_ANCHORS, pythonMarkdownSlug } from "./links/slugs";
export { filesBelow } from "./links/walk";
export { extensionOf, folderOf, foldersUpFrom, isMarkdownPath, joinPath, nameOf, pathBelow, stemOf } from "./paths";
export type { Book, Site } from "./site";
export { locateJsonError } from "./settings/json-error";
