import { expect } from "vitest";
import { UserProject } from "./user-project";

const SETTINGS = "site_name: Allotment\ndocs_dir: pages\nmarkdown_extensions: [admonition]\n";

const ADVICE = "Sow the leeks thinly in a seed bed in March, and move them to their rows in June.";
const WRAPPED = ADVICE.replace(" June", "\n    June");

/** Only MkDocs reads the indented line as prose, and gives the second heading this anchor. */
const beds = (advice) => `# Beds\n\n!!! note\n\n    ${advice}\n\n## Leeks\n\n* early\n* late\n\n## Leeks\n\n* winter\n`;
const INDEX = "# Allotment\n\n* [Found](beds.md#leeks_1)\n* [Found on GitHub only](beds.md#leeks-1)\n";

/** Checks that an installed `mdfix` finds the generator of a site, which it writes to `folder`, in each command. */
export function expectWorkingOnSite(mdfix, folder) {
  const site = UserProject.create(folder);
  site.write("mkdocs.yml", SETTINGS);
  site.write("pages/index.md", INDEX);
  site.write("pages/beds.md", beds(ADVICE));

  site.run(mdfix, ["init"]);
  expect(site.read("mdfix.toml")).toMatch(/^bullet = "\*"/m);

  site.run(mdfix, ["format", "--wrap", "reflow", "."]);
  expect([site.read("pages/index.md"), site.read("pages/beds.md")]).toEqual([INDEX, beds(WRAPPED)]);
  site.run(mdfix, ["format", "--wrap", "reflow", "--check", "."]);

  const { status, stdout } = site.attempt(mdfix, ["lint", "--message-format", "short", "."]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^pages\/index\.md:4:\d+: .*leeks-1.*\n$/)]);
}
