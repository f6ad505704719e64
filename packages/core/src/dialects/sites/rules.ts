import type { ParagraphPartRule } from "../../parse/dialect";
import type { Row } from "../../parse/dispatch";
import type { Extension } from "../../tree/extensions";
import { alert } from "./alert";
import { displayMathLines } from "./display-math";
import { abbreviation, attributeLine, colonFence, include, slashFence, snippet, tableOfContents } from "./marker-lines";
import { templateTagLines } from "./template-tag";

/** The syntax of site generators that can stand in a paragraph, for any reader. */
export const SITE_PARTS: readonly Row<ParagraphPartRule>[] = [
  { rule: alert, starts: "[", pattern: "\\[!", needs: ["alerts"] },
  { rule: colonFence, starts: ":", needs: ["colonContainers", "fencedDivs"] },
  { rule: slashFence, starts: "/", needs: ["slashBlocks"] },
  { rule: include, starts: "<", needs: ["includes"] },
  { rule: tableOfContents, starts: "[", pattern: "\\[\\[?_?[Tt][Oo][Cc]", needs: ["includes"] },
  { rule: snippet, starts: "-;", needs: ["includes"] },
  { rule: abbreviation, starts: "*", pattern: "\\*\\[", needs: ["abbreviations"] },
  { rule: templateTagLines, starts: "{", needs: ["templateTags", "quartoShortcodes"] },
  { rule: attributeLine, starts: "{", needs: ["attributeLists"] },
];

/** Math on lines of its own, for a reader that does not parse math itself. */
export const MATH_PARTS: readonly Row<ParagraphPartRule>[] = [
  { rule: displayMathLines, starts: "$", needs: ["texMathDollars"] },
  { rule: displayMathLines, starts: "\\", needs: ["texMathSingleBackslash"] },
];

/** The syntax of site generators, which GitHub itself shows as text (alerts apart). */
export const SITE_EXTENSIONS: readonly Extension[] = [
  "abbreviations",
  "admonitions",
  "alerts",
  "attributeLists",
  "colonContainers",
  "definitionLists",
  "includes",
  "slashBlocks",
  "templateTags",
  "texMathSingleBackslash",
  "wikilinks",
];
