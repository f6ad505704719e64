import { conflictIn } from "@mdfix/core/internal";
import { defineRule } from "../rule";

/** `<<<<<<<`, `=======` and `>>>>>>>` are what is left of a merge. */
export const conflictMarkers = defineRule({
  name: "conflict-markers",
  summary: "The document holds the markers of an unresolved merge conflict.",
  explanation:
    "Both versions would be published, with the markers as text, a heading and a quote. The first whole set outside " +
    "fenced code is reported, and no finding in the document has a fix until it is resolved.",
  codes: { "conflict-markers": "error" },
  example: { text: "<<<<<<< HEAD\nCone 6.\n=======\nCone 10.\n>>>>>>> spring\n" },
  check({ document, report }) {
    const conflict = conflictIn(document);
    if (conflict) report({ start: conflict[0], end: conflict[1] }, "Unresolved merge conflict");
  },
});
