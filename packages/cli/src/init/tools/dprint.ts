import { mergeTables } from "../../config/tables";
import { readData, withBases } from "./read-data";
import { Advice, LINE_ENDINGS, asStrings, asTable, asWidth, firstFileIn, translate, type ToolReader } from "./tool";

const NAMES = ["dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc"];

/** Our setting, dprint's option, its default, and our value for each of its own. */
const OPTIONS = [
  ["wrap", "textWrap", "maintain", { always: "reflow", maintain: "preserve", never: "none" }],
  ["emphasis", "emphasisKind", "underscores", { asterisks: "*", underscores: "_" }],
  ["strong", "strongKind", "asterisks", { asterisks: "**", underscores: "__" }],
  ["bullet", "unorderedListKind", "dashes", { asterisks: "*", dashes: "-" }],
  ["heading-style", "headingKind", "atx", { atx: "atx", setext: "preserve" }],
  ["list-indent", "listIndentKind", "commonMark", { commonMark: "marker", pythonMarkdown: 4 }],
] as const;

/** dprint, if it has its plugin for Markdown. */
export const dprint: ToolReader = (folder) => {
  const path = firstFileIn(folder, NAMES);
  if (path === undefined) return undefined;
  const { name, data } = readData(path);
  const tables = withBases(data, path);
  const settings = tables.reduce(mergeTables);
  const hasPlugin = tables.some(({ plugins }) => asStrings(plugins).some((plugin) => plugin.includes("markdown")));
  if (!hasPlugin && !settings.markdown) return undefined;

  const options = { ...settings, ...asTable(settings.markdown) };
  const advice = new Advice(name);
  for (const [key, option, fallback, values] of OPTIONS) {
    advice.say(key, translate(fallback, values), "dprint's style", "implied");
    advice.read(key, option, options[option], values);
  }
  advice.say("table-style", "aligned", "dprint's style", "implied");
  if (options.textWrap === "always") advice.say("line-width", 80, "dprint's style", "implied");
  advice.read("line-width", "lineWidth", options.lineWidth, asWidth);
  advice.read("line-ending", "newLineKind", options.newLineKind, LINE_ENDINGS);
  const excludes = tables.flatMap((table) => asStrings(table.excludes));
  return { advice: [advice], ignored: excludes.map((value) => ({ value, origin: name })) };
};
