import type { FormatOptions } from "@mdfix/cli";
import type { StyleKey } from "./choices";

type Format = Required<NonNullable<FormatOptions["format"]>>;
/** A value of the setting `flavor`. */
export type Flavor = NonNullable<FormatOptions["flavor"]>;
/** A value of the setting `format.wrap`. */
export type WrapMode = NonNullable<Format["wrap"]>;
/** An item of the setting `format.repairs`. */
export type Repair = NonNullable<Format["repairs"]>[number];
/** The settings of the house style that differ from their defaults. */
export type Style = Partial<Record<StyleKey, string>>;

/** All that a visitor can choose, and so all that a link holds. */
export interface State {
  text: string;
  flavor: Flavor;
  width: number;
  wrap: WrapMode;
  style: Style;
  repairs: Repair[];
}

/** A state without its text. */
export type Settings = Omit<State, "text">;

/** An empty text, with the defaults of `mdfix format`. */
export const DEFAULTS: State = { text: "", flavor: "gfm", width: 80, wrap: "reflow", style: {}, repairs: [] };

/** The settings as `format` takes them. */
export function optionsOf({ flavor, width, wrap, style, repairs }: Settings): FormatOptions {
  const camelCased = Object.entries(style).map(([key, value]): [string, string] => [
    key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  return { flavor, lineWidth: width, format: { ...Object.fromEntries(camelCased), wrap, repairs } };
}
