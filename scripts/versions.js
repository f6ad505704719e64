// Gives the command's version to the packages that Changesets passes over: the root, which is what an install from git
// gets, and the project's own tools.
import { readFileSync, writeFileSync } from "node:fs";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const { version } = read("packages/cli/package.json");
const tools = read(".changeset/config.json").ignore.map((name) => name.replace("@mdfix/", ""));

for (const folder of [".", ...tools]) {
  const file = `${folder}/package.json`;
  writeFileSync(file, `${JSON.stringify({ ...read(file), version }, null, 2)}\n`);
}
