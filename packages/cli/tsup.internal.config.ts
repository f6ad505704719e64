import { library } from "../../tsup.base";

// Unlike `index`, `internal` needs Node. The CommonJS packages in its bundle call `require`, which a module lacks.
const REQUIRE = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

export default {
  ...library,
  entry: ["src/internal.ts"],
  platform: "node",
  clean: false,
  banner: ({ format }) => ({ js: format === "esm" ? REQUIRE : "" }),
};
