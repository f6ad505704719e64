// Writes the address of the remote `origin` into each package's `repository`, from which npm resolves the relative
// links of its README. With `--check`, it only fails if a package has no address.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** The public form of a remote's address: no user, no token, and HTTPS for SSH. */
function publicAddress() {
  const remote = spawnSync("git", ["remote", "get-url", "origin"], { encoding: "utf8" }).stdout?.trim() ?? "";
  const [, host, path] =
    /^(?:(?:https?|ssh):\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  if (!host) fail("the git remote origin must be the project's public address");
  return `git+https://${host}/${path}.git`;
}

const url = process.argv.includes("--check") ? undefined : publicAddress();
for (const name of readdirSync("packages")) {
  const file = join("packages", name, "package.json");
  const manifest = JSON.parse(readFileSync(file, "utf8"));
  if (url) {
    manifest.repository = { type: "git", url, directory: `packages/${name}` };
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
  } else if (!manifest.repository?.url) fail(`${file} has no repository address; run npm run release:version`);
}
