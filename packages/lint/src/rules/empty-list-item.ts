import { defineRule } from "../rule";

/** A lone `-` is a bare bullet, or makes a heading of the line above. */
export const emptyListItem = defineRule({
  name: "empty-list-item",
  summary: "An item of a list has no content.",
  explanation: "It is usually left over. Indented below the text of an item, a lone `-` makes a heading of that text.",
  codes: { "empty-list-item": "warning" },
  optIn: "outsidePanache",
  example: { text: "- clay\n-\n- water\n" },
  check({ index, report }) {
    for (const block of index.blocks) {
      if (block.kind === "listItem" && block.children.length === 0)
        report({ start: block.start, end: block.start + block.marker.length }, "List item is empty");
      if (block.kind !== "heading" || block.parent?.kind !== "listItem" || block.lines.length < 2) continue;
      const underline = block.lines.at(-1)!;
      if (underline.text === "-") report(underline, "This empty list item makes a heading of the line above");
    }
  },
});
