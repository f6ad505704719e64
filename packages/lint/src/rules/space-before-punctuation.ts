import type { Content } from "@mdfix/core";
import { Ranges } from "@mdfix/core/internal";
import { replacing, unsafe } from "../diagnostic";
import { metadataLayers, nearestValues } from "../metadata/layers";
import { defineRule } from "../rule";
import { proseMatches } from "../symbols/prose";
import { textOf } from "../yaml";

/** A full stop counts only at the end of a word, unlike that of `.NET`, `.5` or `. . .`. */
const SPACE_BEFORE_MARK = /(?<=\S)[ \t]+(?=([,;]|(?<!\. )\.(?![\p{L}\p{N}./\\_]| \.)))/gu;

function linksIn({ inlines }: Content): Ranges {
  const links = inlines.filter(({ kind }) => kind === "link" || kind === "image");
  return Ranges.of(links.map(({ start, end }) => [start, end]));
}

/** `Clay , then water.` */
export const spaceBeforePunctuation = defineRule({
  name: "space-before-punctuation",
  summary: "A space stands before a full stop, a comma or a semicolon.",
  explanation:
    "It is usually a slip, and lets a line start with the mark. Headings, link text and `. . .` are left alone, and " +
    "so is `;` where the metadata's `lang` is French.",
  codes: { "space-before-punctuation": "warning" },
  optIn: "everywhere",
  fix: "Unsafe: removes the space.",
  example: { text: "Clay , then water.\n" },
  check({ index, scope, report }) {
    const links = new Map<Content, Ranges>();
    let isFrench: boolean | undefined;
    for (const { block, content, match, at } of proseMatches(index.texts, SPACE_BEFORE_MARK)) {
      if (!links.has(content)) links.set(content, linksIn(content));
      if (block.kind !== "paragraph" || links.get(content)!.has(match.index)) continue;
      if (match[1] === ";") {
        isFrench ??= nearestValues(metadataLayers(scope), "lang").some((it) => /^fr\b/i.test(textOf(it) ?? ""));
        if (isFrench) continue;
      }
      report(at, `Space before '${match[1]}'`, { fix: unsafe(replacing(at, "", "Remove the space")) });
    }
  },
});
