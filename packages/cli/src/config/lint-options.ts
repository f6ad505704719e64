import type { RuleOptions } from "@mdfix/lint/internal";
import type { Settings } from "./schema";

/** The rules of taste that Panache has on. They are named here so that formatting need not load the linter. */
export const PANACHE_RULES = {
  "consumer-divergence": true,
  "duplicate-yaml-anchor": true,
  "empty-list-item": true,
  "empty-values": true,
  "link-text-is-url": true,
  "unused-yaml-anchor": true,
};

/** The linter's part of the settings. `[lint.rules]` wins over the older form with the names in `[lint]`. */
export function lintOptionsOf(settings: Settings): RuleOptions {
  const { rules, select, "extend-select": extendSelect, ignore, ...olderRules } = settings.lint ?? {};
  return {
    rules: { ...(olderRules as RuleOptions["rules"]), ...rules },
    select,
    extendSelect,
    ignore,
    crossrefPrefixes: settings["crossref-prefixes"],
  };
}
