import { join } from "node:path";
import type { Table } from "../../config/tables";
import { fromAnchoredGlob } from "./patterns";
import { preCommitHook } from "./pre-commit";
import { readData, readDataMentioning, type DataFile } from "./read-data";
import { Advice, LINE_ENDINGS, asStrings, asTable, asWidth, firstFileIn, type ToolReader } from "./tool";

function optionsOfArguments(args: string[]): Table {
  const line = args.join(" ");
  const wrap = /--wrap[= ](\w+)/.exec(line)?.[1];
  return { ...(wrap && { wrap }), ...(args.includes("--number") && { number: true }) };
}

function settingsIn(folder: string): DataFile | undefined {
  const path = firstFileIn(folder, [".mdformat.toml"]);
  if (path !== undefined) return readData(path);
  const project = readDataMentioning(join(folder, "pyproject.toml"), "tool.mdformat");
  const data = asTable(project?.data.tool).mdformat;
  return data ? { name: project!.name, data: asTable(data) } : undefined;
}

/** mdformat's own file, its table in `pyproject.toml`, and the arguments of its pre-commit hook. */
export const mdformat: ToolReader = (folder) => {
  const file = settingsIn(folder);
  const hook = preCommitHook(folder, "mdformat");
  const name = (file ?? hook)?.name;
  if (name === undefined) return undefined;
  const { wrap, number, end_of_line, exclude } = { ...file?.data, ...optionsOfArguments(hook?.args ?? []) };
  const advice = new Advice(name);
  advice.say("bullet", "-", "mdformat's style", "implied");
  advice.say("heading-style", "atx", "mdformat's style", "implied");
  advice.say("thematic-break", "_".repeat(70), "mdformat's style", "implied");
  advice.say("list-numbers", "one", "mdformat's style", "implied");
  advice.say("wrap", "preserve", "mdformat's style", "implied");
  if (number === true) advice.say("list-numbers", "ascending", "number");
  advice.read("wrap", "wrap", wrap, asWidth(wrap) ? () => "reflow" : { keep: "preserve", no: "none" });
  advice.say("line-width", asWidth(wrap), "wrap");
  advice.read("line-ending", "end_of_line", end_of_line, LINE_ENDINGS);
  return {
    advice: [advice],
    ignored: asStrings(exclude).map((glob) => ({ value: fromAnchoredGlob(glob), origin: name })),
  };
};
