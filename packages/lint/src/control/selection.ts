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

function isSelected(rule: Rule, code: string, { rules, select, extendSelect, ignore }: RuleSelection): boolean {
  const ofRule = rules?.[rule.name];
  const ofCode = rules?.[code];
  const isSwitchedOn = ofRule !== false && ofCode !== false && Boolean(ofRule || ofCode || !rule.optIn);
  if (rule.outlivesLists) return isSwitchedOn;
  const isChosen = (select ? isIn(select, rule, code) : isSwitchedOn) || isIn(extendSelect, rule, code);
  return isChosen && !isIn(ignore, rule, code);
}

function isIn(names: readonly string[] | undefined, rule: Rule, code: string): boolean {
  return names !== undefined && (names.includes(rule.name) || names.includes(code));
}

/** Whether any of the rule's codes is to be reported. */
export function runs(rule: Rule, selection: RuleSelection): boolean {
  for (const code in rule.codes) if (isSelected(rule, code, selection)) return true;
  return false;
}

/** The severity of a code's findings, or nothing if they are not to be reported. */
export function severityOf(rule: Rule, code: string, selection: RuleSelection): Severity | undefined {
  if (!isSelected(rule, code, selection)) return undefined;
  const { rules = {} } = selection;
  return [rules[code], rules[rule.name]].find((it) => typeof it === "string") ?? rule.codes[code];
}
