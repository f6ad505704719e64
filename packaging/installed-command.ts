import { expect } from "vitest";

/** Checks that an installed `mdfix` formats and lints in a project, with the chunks that load late. */
export function expectWorkingCommand(project, mdfix = project.path("node_modules/.bin/mdfix")) {
  expect(project.run(mdfix, ["format"], "*  leek\n")).toBe("- leek\n");

  project.write("mdfix.toml", '[format]\nbullet = "+"\nrepairs = ["html-tables"]\n');
  project.write("beds.md", "*  leek\n\n<table><tr><th>Pot<tr><td>Big</table>\n");
  project.write("notes.md", "See  [the beds](#beds).\n");
  expect(project.attempt(mdfix, ["format", "--check", "."]).status).toBe(1);
  project.run(mdfix, ["format", "--jobs", "2", "."]);
  expect(project.read("beds.md")).toBe("+ leek\n\n| Pot |\n| --- |\n| Big |\n");
  project.run(mdfix, ["format", "--check", "."]);

  const { status, stdout } = project.attempt(mdfix, ["lint", "--message-format", "short", "."]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^notes\.md:1:\d+: .*undefined-anchor/)]);
}
