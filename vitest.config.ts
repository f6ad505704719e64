import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests read the libraries' source, so they need no build. Tests of the command run the built bundle.
    alias: [
      { find: "@mdfix/core/dialects", replacement: `${packages}/core/src/dialects/flavors.ts` },
      { find: /^@mdfix\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@mdfix\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages/*,editors/*,bench,fuzz,playground}/test/**/*.test.ts"],
    testTimeout: 120_000,
  },
});
