export { extensionOf, folderOf, foldersUpFrom, isMarkdownPath, joinPath, nameOf } from "@mdfix/sites/internal";
