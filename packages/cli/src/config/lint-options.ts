import type { RuleOptions } from "@mdfix/lint/internal";
import type { Settings } from "./schema";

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
