// Holds the choice of files against git's.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { SettingsResolver } from "../src/config/resolver";
import { Discovery } from "../src/files/discover";
import { isInstalled, MESSY, messyFiles, Project, TIDY } from "./project";

/** `GIT_TREES=2000` runs longer. */
const TREES = Number(process.env.GIT_TREES ?? 25);
const NAMES = [
  "a",
  "A",
  "ab",
  "b",
  "doc",
  "Doc",
  "(old)",
  "a (1)",
  "[x]",
  "x",
  "a b",
  "#a",
  "!a",
  "é",
  "a+b",
  "a|b",
  "$a",
  "a.b",
  ".h",
  "^a",
  "-",
];
const WILDCARDS = ["*", "*", "**", "?", "a*", "*b", "[ab]", "[!a]", "[^a]", "[a-c]*", "??", "*(1)", "[[:upper:]]*"];

function seeded(seed) {
  let state = seed * 2654435761 + 1;
  const below = (count) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[below(list.length)];
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  return { below, pick, some };
}

function randomTree(seed, allNames = NAMES) {
  const { below, pick, some } = seeded(seed);
  const names = [...some(4, () => pick(allNames)), "a", pick(allNames)];
  const files = Array.from({ length: 40 }, () => `${some(4, () => pick(names)).join("/")}.md`);
  const part = () => (below(2) ? pick(WILDCARDS) : pick(names).replace(/^[#!]|\[|\]/g, "\\$&"));
  const pattern = () =>
    pick(["", "", "", "!"]) +
    pick(["", "", "/"]) +
    some(pick([1, 1, 2, 3]), part).join("/") +
    pick(["", "", "/", ".md", ".md"]);
  return { files, pattern, below, pick, some };
}

function gitIn(project, cwd = ".") {
  const env = {
    PATH: process.env.PATH,
    HOME: project.path("home"),
    XDG_CONFIG_HOME: project.path(".xdg"),
    GIT_CONFIG_NOSYSTEM: "1",
  };
  const identity = ["-c", "user.name=a", "-c", "user.email=a@example.org", "-c", "protocol.file.allow=always"];
  return (...args) =>
    execFileSync("git", [...identity, ...args], { cwd: project.path(cwd), env, encoding: "utf8", stdio: "pipe" });
}

function discoveryIn(project, forceExclude = false) {
  vi.stubEnv("HOME", project.path("home"))
    .stubEnv("XDG_CONFIG_HOME", project.path(".xdg"))
    .stubEnv("GIT_CONFIG_NOSYSTEM", "1");
  onTestFinished(() => vi.unstubAllEnvs());
  const discovery = new Discovery(new SettingsResolver({}, () => {}), {
    forceExclude,
    anyExtension: false,
    onProblem: expect.unreachable,
  });
  return (paths, top = "r") =>
    discovery
      .find(paths.map((path) => project.path(path)))
      .map((path) => relative(project.path(top), path))
      .sort();
}

const markdownIn = (output) =>
  output
    .split("\0")
    .filter((name) => name.endsWith(".md"))
    .sort();
const untracked = (git, ...more) => markdownIn(git("ls-files", "-z", "--others", ...more));
const inRepository = (files) => messyFiles(files.map((file) => `r/${file}`));

describe.runIf(isInstalled("git"))("git takes the same files", () => {
  const seeds = Array.from({ length: TREES }, (_, seed) => seed);

  test.each(seeds)("under random ignore files (%i)", (seed) => {
    const { files, pattern, below, pick, some } = randomTree(seed);
    const project = new Project(inRepository(files));
    const git = gitIn(project, "r");
    git("init", "-q", "--template=");
    git("config", "core.ignorecase", String(below(3) === 0));
    const places = [
      "r/.gitignore",
      "r/.git/info/exclude",
      ".xdg/git/ignore",
      ...some(3, () => `r/${pick(files)}`.replace(/[^/]*$/, ".gitignore")),
    ];
    const line = () => pattern() + pick(["", "", "", " ", "\r"]);
    const ignores = Object.fromEntries(places.map((place) => [place, `${some(3, line).join("\n")}\n`]));
    project.write(ignores);
    const taken = untracked(git, "--exclude-standard");
    expect(discoveryIn(project)(["r"]), JSON.stringify(ignores)).toEqual(taken);

    const added = pick(files);
    git("--literal-pathspecs", "add", "-f", "--", added);
    const named = discoveryIn(project, true)(files.map((file) => `r/${file}`));
    expect(named, JSON.stringify(ignores)).toEqual([...new Set([...taken, added])].sort());
  });

  test.each(seeds)("under a random exclude setting (%i)", (seed) => {
    // Our `?` is a character, and git's a byte.
    const { files, pattern, some } = randomTree(
      seed,
      NAMES.filter((name) => name !== "é"),
    );
    // Unlike git, we know a shell's groups, take `**.md` at any depth, and let `a/**` match `a` itself.
    const patterns = some(4, pattern).filter((it) => !/\*\(|!\(|\*\*(?!\/.)/.test(it));
    const project = new Project({ ...inRepository(files), "r/mdfix.toml": `exclude = ${JSON.stringify(patterns)}` });
    const git = gitIn(project, "r");
    git("init", "-q", "--template=");
    git("config", "core.ignorecase", "false");
    expect(discoveryIn(project)(["r"]), patterns.join("  ")).toEqual(
      untracked(git, ...patterns.map((it) => `--exclude=${it}`)),
    );
  });

  test.each([
    ["a path with ~", { "home/.gitconfig": '[Core] ; comment\n\texcludesFile = "~/my ignore" # comment\r\n' }],
    [
      "an include",
      { ".xdg/git/config": "[include]\npath = more", ".xdg/git/more": "[core]\nexcludesfile = ../home/my\\\n ignore" },
    ],
    [
      "a condition that holds",
      {
        "home/.gitconfig": '[includeIf "gitdir/i:R/"]\npath = more',
        "home/more": "[core]\nexcludesfile = ~/my ignore",
      },
    ],
    [
      "a branch",
      {
        "home/.gitconfig": '[includeIf "onbranch:ma*"]\npath = more',
        "home/more": "[core]\nexcludesfile = ~/my ignore",
      },
    ],
    [
      "a condition that fails",
      {
        "home/.gitconfig":
          '[core]\nexcludesfile = ~/my ignore\n[includeIf "gitdir:~/"]\npath = more\n[core "x"]\nexcludesfile = no',
        "home/more": "[core]\nexcludesfile = no",
      },
    ],
  ])("with a global ignore file named by %s", (_, settings) => {
    const project = new Project({
      ...inRepository(["a.md", "b.md"]),
      "home/my ignore": "a.md",
      ".xdg/git/ignore": "b.md",
      ...settings,
    });
    const git = gitIn(project, "r");
    git("init", "-q", "-b", "main");
    expect([discoveryIn(project)(["r"]), untracked(git, "--exclude-standard")]).toEqual([["b.md"], ["b.md"]]);
  });

  test("in a linked worktree, and around a submodule", () => {
    const project = new Project(messyFiles(["r/a.md", "lib/b.md"]));
    const [git, lib] = [gitIn(project, "r"), gitIn(project, "lib")];
    for (const run of [git, lib]) for (const args of [["init"], ["add", "."], ["commit", "-m", "a"]]) run(...args);
    git("worktree", "add", "../w");
    git("submodule", "add", "../lib");
    project.write({ "r/.git/info/exclude": "own.md", "w/own.md": MESSY });
    const find = discoveryIn(project);
    expect([find(["w"], "w"), find(["r"]), find(["r/lib"])]).toEqual([["a.md"], ["a.md"], ["lib/b.md"]]);
    expect(find(["."], ".")).toEqual(["lib/b.md", "r/a.md", "w/a.md"]);
  });
});

test("parentheses are plain in patterns and globs, and a shell's groups still work", () => {
  const files = ["(docs)/a.md", "app/(legacy)/a.md", "app/legacy/a.md", "copy (1).md", "x/a.md", "y/a.md"];
  const project = new Project({
    ...messyFiles(files),
    "mdfix.toml": 'extend-exclude = ["app/(legacy)/**", "*(1).md", "@(x|y)/"]',
  });
  expect(project.checked(".")).toEqual(["(docs)/a.md", "app/legacy/a.md"]);
  expect(project.checked("(docs)/*.md")).toEqual(["(docs)/a.md"]);
  expect(project.checked("--isolated */(legacy)/*.md (x|y)/a.md")).toEqual(["app/(legacy)/a.md", "x/a.md", "y/a.md"]);
});

test.runIf(process.platform === "linux")(
  "a file whose name is not UTF-8 is formatted, and such a folder is reported",
  () => {
    const project = new Project();
    const raw = (name) => Buffer.concat([Buffer.from(project.root), Buffer.from(`/${name}`, "latin1")]);
    mkdirSync(raw("d\xe9"));
    for (const args of [".", "caf\uFFFD.md"]) {
      writeFileSync(raw("caf\xe9.md"), MESSY);
      const { status, stderr } = project.run(`format --no-cache ${args}`);
      expect([status, readFileSync(raw("caf\xe9.md"), "utf8"), stderr.includes("folder's name")]).toEqual([
        0,
        TIDY,
        args === ".",
      ]);
    }
    execFileSync("find", [project.root, "-mindepth", "1", "-delete"]);
  },
);
