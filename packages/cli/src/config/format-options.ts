import type { ParseOptions } from "@mdfix/core";
import type { CamelCased } from "./key-case";
import type { Settings } from "./schema";

/** The settings that decide how a text is formatted, in camelCase. An absent one has its default. */
export interface FormatOptions extends ParseOptions, CamelCased<Pick<Settings, "line-width" | "line-ending">> {
  format?: CamelCased<NonNullable<Settings["format"]>>;
}
