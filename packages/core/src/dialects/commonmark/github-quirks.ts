import type { KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
import { inlineHolds } from "../../tree/query";

/** In an item, GitHub takes a line such as `4, [x] a` for a task, and cuts it by its indentation. */
const LIKE_A_TASK = /\d.\s+\[[ xX]\]/;
/** It lets the URL of a definition leave a parenthesis open: `[a]: b(`. */
const LIKE_A_DEFINITION = /^\[[^\]]+\]:\s*[^\s(]*\([^\s)]* *(?:\n|$)/;

/** The text in which GitHub departs from the spec. It shows the files of any site too, so this holds for them all. */
export const githubQuirks: KeepRule = (document) =>
  rangesOf(document, (block) => {
    if (block.kind !== "paragraph" && block.kind !== "heading") return false;
    const { content, parent } = block;
    const { text } = content;
    if ((parent!.kind === "listItem" && LIKE_A_TASK.test(text)) || LIKE_A_DEFINITION.test(text)) return true;
    // After stray backticks, it may miss a code span, and then sees a hard break.
    return text.includes("``") && inlineHolds(content, ["code"], "  \n");
  });
