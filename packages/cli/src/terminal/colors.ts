import { isTerminal } from "./streams";

/** The values of `--color`. */
export const COLOR_MODES = ["auto", "always", "never"] as const;

/** A value of `--color`. */
export type ColorMode = (typeof COLOR_MODES)[number];

const CODES = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };

/** Whether output to a file descriptor gets color. `auto` heeds `NO_COLOR` and `FORCE_COLOR`. */
export function usesColor(mode: ColorMode, descriptor: number): boolean {
  if (mode !== "auto") return mode === "always";
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : TERM !== "dumb" && isTerminal(descriptor);
}

/** Styles text if `isEnabled`. */
export function paint(isEnabled: boolean, style: keyof typeof CODES, text: string): string {
  return isEnabled ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
