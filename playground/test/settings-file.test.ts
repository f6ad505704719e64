import { format } from "@mdfix/cli";
import { expect, test } from "vitest";
import { Project } from "../../packages/cli/test/project";
import { STYLES } from "../src/choices";
import { EXAMPLES } from "../src/examples";
import { settingsFile } from "../src/settings-file";
import { DEFAULTS, optionsOf } from "../src/state";

const NO_DEFAULTS = {
  ...EXAMPLES["Messy notes"],
  style: Object.fromEntries(STYLES.map(({ key, values, fallback }) => [key, values.find((it) => it !== fallback)])),
};

test.each([...Object.entries(EXAMPLES), ["every style", NO_DEFAULTS]])(
  "with the settings file of %s, the command gives what the page gives",
  (_, state) => {
    const project = new Project({ "mdfix.toml": settingsFile(state), "a.md": state.text });
    expect(project.run("format a.md").status).toBe(0);
    expect(project.read("a.md")).toBe(format(state.text, optionsOf(state)));
  },
);

test("the file holds only what differs from the defaults", () => {
  expect(settingsFile(DEFAULTS)).toMatch(/^#.*\n$/);
  expect(settingsFile({ ...DEFAULTS, width: 72, style: { bullet: "*" }, repairs: ["tables", "fences"] })).toBe(
    'line-width = 72\n\n[format]\nbullet = "*"\nrepairs = ["tables", "fences"]\n',
  );
});
