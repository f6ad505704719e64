import { join } from "node:path";
import { mergeTables, type Table } from "../../config/tables";
import { sayRuleStyles, sayRuleSwitches, type RuleLookup } from "./numbered-rules";
import { readData, readDataMentioning, withBases, type DataFile } from "./read-data";
import { Advice, asStrings, asTable, firstFileIn, type ToolReader } from "./tool";

const NAMES = [".rumdl.toml", "rumdl.toml", ".config/rumdl.toml"];

/** rumdl takes `line-length` and `line_length` alike, and so for the names of styles. */
function inSnakeCase(table: unknown): Table {
  const respell = (text: string): string => text.replace(/(?<=[a-z])-(?=[a-z])/gi, "_").toLowerCase();
  return Object.fromEntries(
    Object.entries(asTable(table)).map(([key, value]) => [
      respell(key),
      typeof value === "string" ? respell(value) : value,
    ]),
  );
}

function settingsIn(folder: string): DataFile | undefined {
  const path = firstFileIn(folder, NAMES);
  const file = path === undefined ? readDataMentioning(join(folder, "pyproject.toml"), "tool.rumdl") : readData(path);
  const data = path === undefined ? asTable(file?.data.tool).rumdl : file!.data;
  if (!file || !data) return undefined;
  return {
    name: file.name,
    data: withBases(asTable(data), path ?? join(folder, "pyproject.toml")).reduce(mergeTables),
  };
}

const listsRule = (list: unknown, names: readonly string[]): boolean =>
  asStrings(list).some((name) => names.slice(0, 2).includes(name.toLowerCase()) || name.toLowerCase() === "all");

/** rumdl's own file, or its table in `pyproject.toml`. */
export const rumdl: ToolReader = (folder) => {
  const file = settingsIn(folder);
  if (!file) return undefined;
  const { name, data } = file;
  const general = { ...inSnakeCase(data), ...inSnakeCase(data.global) };
  const tables = Object.entries({ ...data, ...asTable(data.rules) });
  const optionsOf: RuleLookup = (names) => {
    const own = inSnakeCase(tables.findLast(([key, value]) => typeof value === "object" && listsRule(key, names))?.[1]);
    const isChosen =
      general.enable === undefined || listsRule(general.enable, names) || listsRule(general.extend_enable, names);
    const isOff =
      listsRule(general.disable, names) || listsRule(general.extend_disable, names) || own.enabled === false;
    return isChosen && !isOff ? { line_length: general.line_length, ...own } : undefined;
  };
  const advice = new Advice(name);
  sayRuleStyles(advice, optionsOf);
  sayRuleSwitches(advice, (names) => optionsOf(names) !== undefined);
  const byFile = Object.entries(asTable(general.per_file_ignores)).map(([pattern, list]) => {
    const exception = new Advice(name, [pattern]);
    sayRuleSwitches(exception, (names) => (listsRule(list, names) ? false : undefined));
    if (listsRule(list, ["md013", "line-length"])) exception.say("wrap", "preserve", "MD013 is off");
    return exception;
  });
  return { advice: [advice, ...byFile], ignored: asStrings(general.exclude).map((value) => ({ value, origin: name })) };
};
