import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const ALL = ["{packages/*,editors/*,bench,fuzz,playground}/test/**/*.test.ts"];

/** These start many programs, or make many or huge documents. `npm test` leaves them to `npm run test:slow`. */
const SLOW = [
  "fuzz/test/fuzz.test.ts",
  "packages/cli/test/{action,code-linters,huge-files,manual,properties}.test.ts",
  "packages/cli/test/lsp/{code-actions,names}.test.ts",
];

// Without `--mode quick` or `--mode slow`, any test can be run by its name.
export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests read the libraries' source, so they need no build. Tests of the command run the built bundle.
    alias: [
      { find: "@mdfix/core/dialects", replacement: `${packages}/core/src/dialects/flavors.ts` },
      { find: /^@mdfix\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@mdfix\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: mode === "slow" ? SLOW : ALL,
    exclude: mode === "quick" ? [...defaultExclude, ...SLOW] : defaultExclude,
    testTimeout: 120_000,
  },
}));
