import { nameToEmoji } from "gemoji";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { isProse, textsWith } from "../symbols/prose";

/** GitHub's pictures that Unicode lacks. */
const GITHUB_ONLY =
  /^(?:accessibility|atom|basecampy?|bowtie|copilot|dependabot|electron|feelsgood|finnadie|fishsticks|goberserk|godmode|hurtrealbad|neckbeard|octocat|rage[1-4]|shipit|suspect|trollface)$/;

/** `:sparkels:` renders as text. */
export const unknownEmojiAlias = defineRule({
  name: "unknown-emoji-alias",
  summary: "An `:alias:` names no emoji.",
  explanation: "It is rendered as text. The names are GitHub's; in MkDocs, Material's icons are left alone.",
  codes: { "unknown-emoji-alias": "warning" },
  requires: ["emoji"],
  fix: "Unsafe: writes the nearest alias.",
  example: { text: "Fired :sparkels:\n" },
  check({ dialect, index, speller, report }) {
    for (const { content } of textsWith(index, ":")) {
      for (const { kind, start, end, contentStart, contentEnd } of content.inlines) {
        if (kind !== "emoji") continue;
        const alias = content.text.slice(contentStart, contentEnd);
        const isIcon = dialect.plugins?.icon.test(alias);
        const isPathOrRole = content.text[start - 1] === ":" || /[:`]/.test(content.text.charAt(end));
        if (!/[a-z]/i.test(alias) || isIcon || isPathOrRole || !isProse(content, start)) continue;
        if (Object.hasOwn(nameToEmoji, alias) || GITHUB_ONLY.test(alias)) continue;
        report(
          spanIn(content, start, end),
          `Unknown emoji alias ':${alias}:'`,
          speller.suggest(
            spanIn(content, contentStart, contentEnd),
            alias,
            () => Object.keys(nameToEmoji),
            (name) => `:${name}:`,
          ),
        );
      }
    }
  },
});
