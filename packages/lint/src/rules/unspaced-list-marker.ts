import { defineRule } from "../rule";
import { isInside } from "../symbols/ancestors";
import { proseMatches, textsWith } from "../symbols/prose";

/** A line of `-\` goes on with the item above. */
export const unspacedListMarker = defineRule({
  name: "unspaced-list-marker",
  summary: "A line in a list is only `-\\`.",
  explanation: "Without a space after it the hyphen starts no item, and is rendered as a part of the text above.",
  codes: { "unspaced-list-marker": "warning" },
  example: { text: "- clay\n  -\\\n- water\n" },
  check({ index, report }) {
    for (const { block, at } of proseMatches(textsWith(index, "-\\"), /-(?<=^[ \t]*-)\\(?=[ \t]*$)/gm)) {
      if (block.kind === "table" || !isInside(block, "listItem")) continue;
      report(at, "'-\\' starts no list item", { help: "put a space after the hyphen, or delete the line" });
    }
  },
});
