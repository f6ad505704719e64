import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../repository";

test.each(["git@example.org:a/b.git", "https://ann:secret@example.org/a/b", "ssh://git@example.org:22/a/b.git"])(
  "a release takes the packages' address from the remote %s, and needs one",
  (remote) => {
    const cwd = mkdtempSync(join(tmpdir(), "mdfix-release-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const manifest = join(cwd, "packages/core/package.json");
    mkdirSync(join(cwd, "packages/core"), { recursive: true });
    writeFileSync(manifest, "{}");
    const run = (...args) =>
      spawnSync(process.execPath, [join(ROOT, "scripts/repository.js"), ...args], { cwd }).status;
    spawnSync("git", ["init"], { cwd });
    expect([run(), run("--check")]).toEqual([1, 1]);
    spawnSync("git", ["remote", "add", "origin", remote], { cwd });
    expect([run(), run("--check")]).toEqual([0, 0]);
    const repository = { type: "git", url: "git+https://example.org/a/b.git", directory: "packages/core" };
    expect(JSON.parse(readFileSync(manifest, "utf8"))).toEqual({ repository });
  },
);
