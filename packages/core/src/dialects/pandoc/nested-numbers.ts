import type { KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
import type { Block } from "../../tree/blocks";
import { isAtLeast } from "./release";

/** From Pandoc 3.10, a nested list that does not start at one is text. As written, it is right under both readings. */
export const numberedFromElsewhere: KeepRule = (document) =>
  isAtLeast(10, document.syntax)
    ? rangesOf(document, (block) => block.kind === "listItem" && block.children.some(startsPastOne))
    : [];

function startsPastOne(block: Block): boolean {
  return block.kind === "list" && block.isOrdered && !/^\(?(?:[1aAiI#]|@.*)[.)]$/.test(block.children[0]!.marker);
}
