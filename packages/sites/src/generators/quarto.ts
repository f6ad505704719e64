import { folderOf, pathBelow } from "../paths";
import type { Generator } from "../site";
import { addedSyntax, isPandocInput } from "./pandoc";

/** Quarto. */
export const quarto: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const text = files.read(foundBy) ?? "";
  return {
    generator: "Quarto",
    foundBy,
    root,
    flavor: "quarto",
    extensions: addedSyntax(text),
    problems: [],
    builds: (path) => isPandocInput(pathBelow(root, path), text),
  };
};
