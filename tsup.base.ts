import type { Options } from "tsup";
import { arrangeForBundlers, oneChunk } from "./tsup.arrange";

/** How every library is built: ESM, CJS and types, for any platform. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
};

/** A library that users bundle under a budget of size. */
export function compactLibrary(entry: string[], mangleProps?: RegExp): Options {
  return {
    ...library,
    entry,
    splitting: true,
    minifySyntax: true,
    plugins: [arrangeForBundlers],
    esbuildPlugins: [oneChunk(entry)],
    esbuildOptions: (options) => void (options.mangleProps = mangleProps),
  };
}
