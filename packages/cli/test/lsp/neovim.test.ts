import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, Project } from "../project";

const isInstalled = spawnSync("nvim", ["--version"]).status === 0;

test.for(["\n", "\r\n"])("Neovim shows diagnostics, formats and jumps to a definition, with %j", (ending, { skip }) => {
  skip(!isInstalled, "Neovim is not installed: apt-get install neovim");
  const project = new Project({
    "a.md": "Title\n=====\n\n*   😀 _é_ [one][gone]\n*   [two][kiln]\n\n\n[kiln]: https://example.com\n".replaceAll(
      "\n",
      ending,
    ),
    "drive.lua": readFileSync(new URL("neovim.lua", import.meta.url)),
  });
  const env = { NODE: process.execPath, MDFIX: BIN, HOME: project.root };
  project.run(["--headless", "--clean", "-n", "a.md", "-c", "luafile drive.lua"], { launcher: ["nvim"], env });

  expect(JSON.parse(project.read("result.json"))).toEqual({
    flagged: ["[one][gone]"],
    jumpedTo: "[kiln]: https://example.com",
  });
  expect(project.read("a.md")).toBe(
    "# Title\n\n- 😀 *é* [one][kiln]\n- [two][kiln]\n\n[kiln]: https://example.com\n".replaceAll("\n", ending),
  );
});
