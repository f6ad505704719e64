import { defineConfig } from "vitest/config";

const timeouts = { testTimeout: 600_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "tarballs", include: ["test/*.test.ts"], globalSetup: "test/install.ts", ...timeouts } },
      { test: { name: "from-source", include: ["from-source/*.test.ts"], ...timeouts } },
    ],
  },
});
