import { library } from "../../tsup.base";

const entry = ["src/index.ts", "src/internal.ts", "src/dialects/flavors.ts"];

export default {
  ...library,
  // Each further entry makes a chunk of its own, which a user's bundler drops whole if nothing in it is used.
  entry: [...entry, "src/by-name.ts", "src/file-names.ts", "src/apply/apply.ts", "src/dialects/*/index.ts"],
  dts: { entry },
  splitting: true,
};
