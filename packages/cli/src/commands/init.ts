import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { nearestAbove } from "../config/nearest-above";
import { settingsFileIn } from "../config/settings-files";
import { describeError, InputError } from "../errors";
import { displayPath } from "../files/paths";
import { describeStyle } from "../init/describe-style";
import { forecast } from "../init/forecast";
import { readPages } from "../init/pages";
import { settingsText } from "../init/settings-text";
import { defineCommand } from "./command";

const NAME = "mdfix.toml";

/** `mdfix init`. */
export const command = defineCommand({
  usage: "init [FLAGS]",
  about:
    "Writes an mdfix.toml for the style that this folder's Markdown has already, from\nthe settings of the tools in use and from the pages themselves.",
  flags: { "dry-run": { help: "Print the file, and write nothing" } },
  run({ flags, operands, reporter }) {
    if (operands.some((operand) => operand !== "."))
      throw new InputError("init takes no path; run it in the folder that is to get the settings");
    const root = process.cwd();
    const isDryRun = flags["dry-run"] ?? false;
    const existing = settingsFileIn(root, undefined);
    if (existing !== undefined && !isDryRun)
      throw new InputError(`${displayPath(existing)} has settings already; --dry-run prints what init would write`);
    const inForce = existing ?? nearestAbove((folder) => settingsFileIn(folder, undefined))(dirname(root));
    if (inForce !== undefined) reporter.warn(`these settings would take the place of those in ${displayPath(inForce)}`);

    const allPages = readPages(root, reporter);
    const [style, pages] = describeStyle(root, allPages, (message) => reporter.warn(message));
    const text = settingsText(style);
    const outlook = forecast(parseToml(text), root, pages, allPages);
    if (isDryRun) {
      reporter.result(text);
      reporter.summary(`${outlook}\nNext: mdfix init`);
      return 0;
    }
    try {
      writeFileSync(join(root, NAME), text, { flag: "wx" });
    } catch (error) {
      throw new InputError(`${NAME}: ${describeError(error)}`);
    }
    reporter.summary(`Wrote ${NAME}. ${outlook}\nNext: mdfix format .`);
    return 0;
  },
});
