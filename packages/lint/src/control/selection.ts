import type { Severity } from "../diagnostic";
import type { Rule } from "../rule";

/** Which rules run, and how serious their findings are. Wherever a rule is named, one of its codes may be. */
export interface RuleSelection {
  /** `false` switches a rule off and `true` on. A severity switches it on with that severity. */
  rules?: Readonly<Record<string, boolean | Severity | undefined>>;
  /** The only rules that run, whatever the defaults and `rules` switch. */
  select?: readonly string[];
  /** Rules that run as well. */
  extendSelect?: readonly string[];
  /** Rules that do not run. It wins over all the others. */
  ignore?: readonly string[];
}

function isSelected(rule: Rule, code: string, { rules = {}, select, extendSelect, ignore }: RuleSelection): boolean {
  const switches = [rules[rule.name], rules[code]];
  const isSwitchedOn = !switches.includes(false) && (!rule.optIn || switches.some(Boolean));
  if (rule.outlivesLists) return isSwitchedOn;
  const isIn = (names: readonly string[] = []): boolean => names.includes(rule.name) || names.includes(code);
  return ((select ? isIn(select) : isSwitchedOn) || isIn(extendSelect)) && !isIn(ignore);
}

/** The severity of each of the rule's codes that is to be reported. */
export function selectedCodes(rule: Rule, selection: RuleSelection): Map<string, Severity> {
  const { rules = {} } = selection;
  const selected = new Map<string, Severity>();
  for (const [code, byDefault] of Object.entries(rule.codes)) {
    const chosen = [rules[code], rules[rule.name]].find((it) => typeof it === "string");
    if (isSelected(rule, code, selection)) selected.set(code, chosen ?? byDefault);
  }
  return selected;
}
