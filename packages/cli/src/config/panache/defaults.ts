import type { FlavorChoice } from "../choose-flavor";
import type { Settings } from "../schema";

/** The rules of taste that Panache has on. They are named here so that formatting need not load the linter. */
const PANACHE_RULES = {
  "consumer-divergence": true,
  "duplicate-yaml-anchor": true,
  "empty-list-item": true,
  "empty-values": true,
  "link-text-is-url": true,
  "unused-yaml-anchor": true,
};

const origin = "Panache's defaults";

/** What a Panache file brings without saying so. */
export const PANACHE_DEFAULTS: { origin: string; settings: Settings; flavor: FlavorChoice } = {
  origin,
  settings: { format: { "tab-stops": "normalize", "keep-layout": "panache" }, lint: PANACHE_RULES },
  flavor: { flavor: "pandoc", reason: origin },
};
