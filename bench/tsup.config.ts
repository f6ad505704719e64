import type { Options } from "tsup";

export default {
  entry: [
    "src/main.ts",
    "src/in-process.ts",
    "src/scaling.ts",
    "src/table-recovery.ts",
    "src/language-server.ts",
    "src/large-site.ts",
  ],
  format: "esm",
  target: "node20",
  clean: true,
} satisfies Options;
