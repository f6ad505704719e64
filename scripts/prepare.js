// Builds the CLI when npm installs this repository from git. pnpm also runs `prepare`, after each install.
const isNested = process.env.MDFIX_BOOTSTRAP || process.env.npm_config_user_agent?.startsWith("pnpm/");

if (!isNested) {
  process.argv.push("run", "build:packages");
  await import("./pnpm.js");
}
