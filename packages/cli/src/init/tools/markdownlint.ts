import { join } from "node:path";
import type { Table } from "../../config/tables";
import { sayRuleStyles, sayRuleSwitches, type RuleLookup } from "./numbered-rules";
import { fromAnchoredGlob, readIgnoreFile } from "./patterns";
import { baseNamed, readData, readDataMentioning, withBases, type DataFile } from "./read-data";
import { Advice, asStrings, asTable, firstFileIn, type ToolReader } from "./tool";

const EXTENSIONS = ["jsonc", "json", "yaml", "yml", "toml", "cjs", "mjs", "js"];
const RULE_FILES = [...EXTENSIONS.map((extension) => `.markdownlint.${extension}`), ".markdownlintrc"];
const CLI2_FILES = EXTENSIONS.map((extension) => `.markdownlint-cli2.${extension}`);

/** MD057 and the rules after MD060 are rumdl's alone, so `default: false` says nothing of them. */
const isOwnRule = ([number]: readonly string[]): boolean => number !== "md057" && number! <= "md060";

/** Of the keys that name a rule or one of its tags, the last one counts. */
function lookupIn(tables: Table[]): RuleLookup {
  const entries = tables.flatMap((table) => Object.entries(table));
  const lastOf = (names: readonly string[]): unknown =>
    entries.findLast(([key, value]) => value !== undefined && names.includes(key.toLowerCase()))?.[1];
  return (names) => {
    const value = lastOf(names) ?? lastOf(["default"]) ?? true;
    return value === false || asTable(value).enabled === false ? undefined : asTable(value);
  };
}

function cli2SettingsIn(folder: string): (DataFile & { path: string }) | undefined {
  const path = firstFileIn(folder, CLI2_FILES);
  if (path !== undefined) return { path, ...readData(path) };
  const manifest = readDataMentioning(join(folder, "package.json"), '"markdownlint-cli2"');
  const data = manifest?.data["markdownlint-cli2"];
  return data ? { path: join(folder, "package.json"), name: manifest.name, data: asTable(data) } : undefined;
}

/** markdownlint, through either of its command lines. */
export const markdownlint: ToolReader = (folder, isTop) => {
  const cli2 = cli2SettingsIn(folder);
  const path = firstFileIn(folder, RULE_FILES);
  const rules = path !== undefined ? { path, ...readData(path) } : cli2 && { ...cli2, data: asTable(cli2.data.config) };
  const negated = asStrings(cli2?.data.globs).flatMap((glob) => (/^[!#]/.test(glob) ? [glob.slice(1)] : []));
  const ignored = [
    ...(isTop ? readIgnoreFile(join(folder, ".markdownlintignore")) : []),
    ...[...asStrings(cli2?.data.ignores), ...negated].map((glob) => ({
      value: fromAnchoredGlob(glob),
      origin: cli2!.name,
    })),
  ];
  if (!rules) return ignored.length > 0 ? { advice: [], ignored } : undefined;

  const advice = new Advice(rules.name);
  const optionsOf = lookupIn(withBases(rules.data, rules.path));
  // What the table leaves out stays open if it lies over another: a base that is not at hand, or cli2's from above.
  const isPartial =
    (!isTop && path === undefined) || asStrings(rules.data.extends).some((name) => !baseNamed(name, rules.path));
  const isMentioned = (names: readonly string[]): boolean =>
    !isPartial ||
    Object.keys(rules.data).some(
      (key) => (key === "default" && rules.data.default === false) || names.includes(key.toLowerCase()),
    );
  sayRuleStyles(advice, optionsOf);
  if (!isMentioned(["md013", "line-length"]))
    for (const key of ["wrap", "line-width"] as const) delete advice.style[key];
  sayRuleSwitches(advice, (names) =>
    isOwnRule(names) && isMentioned(names) ? optionsOf(names) !== undefined : undefined,
  );
  return { advice: [advice], ignored };
};
