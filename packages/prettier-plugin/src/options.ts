import type { FormatOptions } from "@mdfix/cli";
import { formatOptionsOf } from "@mdfix/cli/internal";
import type { Flavor } from "@mdfix/core";
import type { ParserOptions } from "prettier";

const WRAP_MODES = { always: "reflow", never: "none", preserve: "preserve" } as const;

/** The settings of the file, over what Prettier's options say. Nothing, if the settings exclude the file. */
export function optionsFor(prettier: ParserOptions, flavor: Flavor | undefined): FormatOptions | undefined {
  // Markdown inside a script or a fence is not in the flavor of the file around it.
  const isWholeFile = prettier.filepath !== undefined && prettier.parentParser === undefined;
  const own = isWholeFile ? formatOptionsOf(prettier.filepath, flavor) : { flavor };
  return (
    own && {
      ...own,
      lineWidth: own.lineWidth ?? Math.max(1, prettier.printWidth),
      // Prettier writes the endings itself, by `endOfLine`.
      lineEnding: "lf",
      format: { wrap: WRAP_MODES[prettier.proseWrap ?? "preserve"], ...own.format },
    }
  );
}
