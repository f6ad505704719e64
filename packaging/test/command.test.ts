import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { parse } from "yaml";
import { expectWorkingCommand } from "../installed-command";
import { expectWorkingOnSite } from "../installed-on-site";
import { read, VERSION } from "../repository";
import { UserProject } from "../user-project";

const project = UserProject.create(join(inject("scratch"), "command"));
project.install(...Object.values(inject("tarballs")));
const mdfix = project.path("node_modules/.bin/mdfix");

test("the command runs from the tarballs", () => expectWorkingCommand(project));

test("the command from the tarballs takes on a site", () =>
  expectWorkingOnSite(mdfix, join(inject("scratch"), "site")));

test("the command knows its version", () => expect(project.run(mdfix, ["--version"])).toBe(`mdfix ${VERSION}\n`));

test("Prettier's command finds the plugin, and the plugin finds the site", () => {
  project.write("site/mkdocs.yml", "site_name: Beds\n");
  project.write("site/docs/index.md", "*   leek\n    * early\n");
  project.write("site/mdfix.toml", "");
  const args = ["--plugin", "@mdfix/prettier-plugin", "site/docs/index.md"];
  expect(project.run(project.path("node_modules/.bin/prettier"), args)).toBe("- leek\n    - early\n");
});

test.each(parse(read(".pre-commit-hooks.yaml")))("the hook $id works on staged files", ({ id, entry, files }) => {
  const repository = UserProject.create(join(inject("scratch"), id));
  const text = "Kiln\n====\n\n### Firing\n";
  const staged = ["kiln.md", "kiln.Rmd", "kiln.QMD", "excluded.md", "kiln.txt"];
  for (const file of staged) repository.write(file, text);
  repository.write("mdfix.toml", 'extend-exclude = ["excluded.md"]\n');

  const pattern = new RegExp(files.replace("(?i)", ""), "i");
  const args = [...entry.split(" ").slice(1), ...staged.filter((file) => pattern.test(file))];
  const { stdout, stderr } = repository.attempt(mdfix, args);
  const isHandled = (file) => repository.read(file) !== text || `${stdout}${stderr}`.includes(file);
  expect(staged.filter(isHandled)).toEqual(["kiln.md", "kiln.Rmd", "kiln.QMD"]);
});
