// The rules MD001 and so on, which markdownlint and rumdl share.
import { COUNTERPARTS } from "@mdfix/lint/internal";
import type { Table } from "../../config/tables";
import { asWidth, translate, type Advice } from "./tool";

/** The options of a rule that is on, or nothing if it is off. `names` are its number, its name, and then its tags. */
export type RuleLookup = (names: readonly string[]) => Table | undefined;

/** A longer limit is a way to say that there is none. */
const MAX_MEANT_WIDTH = 250;

const MARKS = { asterisk: "*", underscore: "_", dash: "-", plus: "+" };

function sayLineLength(advice: Advice, options: Table | undefined): void {
  const written = options?.line_length;
  const width = written === undefined ? 80 : (asWidth(written) ?? Infinity);
  if (!options || width > MAX_MEANT_WIDTH || options.paragraphs === false)
    return advice.say("wrap", "preserve", "MD013 is off", "hint");
  const firmness = written === undefined ? "implied" : "written";
  const modes = { normalize: "reflow", sentence_per_line: "sentence", semantic_line_breaks: "semantic" };
  const mode = options.reflow === true ? translate(options.reflow_mode, modes) : undefined;
  advice.say("line-width", width, "MD013", firmness);
  advice.say("wrap", mode ?? "minimal", "MD013", mode ? "written" : firmness);
}

/** Records the style that the rules ask for. Keys and values of options are in snake_case. */
export function sayRuleStyles(advice: Advice, optionsOf: RuleLookup): void {
  const rule = (names: string): Table => optionsOf(names.split(" ")) ?? {};
  sayLineLength(advice, optionsOf(["md013", "line-length", "line_length"]));

  const { style: heading } = rule("md003 heading-style headings");
  if (typeof heading === "string" && heading !== "consistent")
    advice.say("heading-style", heading === "atx" ? "atx" : "preserve", "MD003");
  advice.read("bullet", "MD004", rule("md004 ul-style bullet ul").style, { ...MARKS, sublist: "preserve" });
  if (rule("md007 ul-indent bullet ul indentation").indent === 4) advice.say("list-indent", 4, "MD007");
  const { ul_single, ul_multi, ol_single, ol_multi } = rule("md030 list-marker-space ol ul whitespace");
  if ([ul_single, ul_multi, ol_single, ol_multi].some((spaces) => Number(spaces) > 1))
    advice.say("list-indent", "preserve", "MD030");
  advice.read("list-numbers", "MD029", rule("md029 ol-prefix ol").style, {
    one: "one",
    zero: "one",
    ordered: "ascending",
  });
  const { style: thematicBreak } = rule("md035 hr-style hr");
  if (typeof thematicBreak === "string" && /^([-*_])(?: *\1){2,}$/.test(thematicBreak))
    advice.say("thematic-break", thematicBreak, "MD035");
  advice.read("emphasis", "MD049", rule("md049 emphasis-style emphasis").style, { asterisk: "*", underscore: "_" });
  advice.read("strong", "MD050", rule("md050 strong-style emphasis").style, { asterisk: "**", underscore: "__" });
  advice.read("fence-style", "MD048", rule("md048 code-fence-style code").style, {
    backtick: "backticks",
    tilde: "preserve",
  });
  const tableStyles = { aligned: "aligned", compact: "compact", tight: "preserve" };
  advice.read("table-style", "MD060", rule("md060 table-column-style table").style, tableStyles);
}

/** Records for each of our rules that has a counterpart whether that is on, unless `isOn` leaves it open. */
export function sayRuleSwitches(advice: Advice, isOn: (names: readonly string[]) => boolean | undefined): void {
  for (const { names, ours } of COUNTERPARTS) {
    const value = isOn(names);
    if (value === undefined) continue;
    const origin = `${advice.source}: ${names[0]!.toUpperCase()} is ${value ? "on" : "off"}`;
    for (const name of ours) advice.rules[name] ??= { value, origin };
  }
}
