// Runs the pinned pnpm on a machine that has only npm: a frozen install, then the given arguments.
// Everything goes to standard error, so that `npm run -s mdfix` leaves standard output to the formatter.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

const env = {
  ...process.env,
  MDFIX_BOOTSTRAP: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
};
// `npm run -s` would silence the cause of a failure, and `npm install -g` would turn ours into a global install.
for (const inherited of ["loglevel", "global", "location", "prefix"]) delete env[`npm_config_${inherited}`];

function pnpm(args) {
  const { status, error } = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: fileURLToPath(root),
    env,
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
  });
  if (error) console.error(`Cannot run npx: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

pnpm(["install", "--frozen-lockfile", "--config.confirm-modules-purge=false", "--loglevel=error"]);
if (process.argv.length > 2) pnpm(process.argv.slice(2));
