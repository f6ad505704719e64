// Builds the command when npm packs this repository or installs it from git. pnpm runs `prepare` too, after an install.
const isNested = process.env.MDFIX_BOOTSTRAP || process.env.npm_config_user_agent?.startsWith("pnpm/");

if (!isNested) {
  process.argv.push("--dir", "packages/cli", "run", "build:command");
  await import("./pnpm.js");
}
