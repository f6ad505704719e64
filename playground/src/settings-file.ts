import { DEFAULTS, type Settings } from "./state";

function linesOf(table: Record<string, string | number | string[] | false>): string {
  // For these plain values, JSON is TOML too.
  return Object.entries(table)
    .filter(([, value]) => value !== false)
    .map(([key, value]) => `${key} = ${JSON.stringify(value).replaceAll('","', '", "')}\n`)
    .join("");
}

/** The `mdfix.toml` with which the command formats as the page does. */
export function settingsFile({ flavor, width, wrap, style, repairs }: Settings): string {
  const top = linesOf({
    flavor: flavor !== DEFAULTS.flavor && flavor,
    "line-width": width !== DEFAULTS.width && width,
  });
  const format = linesOf({ wrap: wrap !== DEFAULTS.wrap && wrap, ...style, repairs: repairs.length > 0 && repairs });
  const parts = [top, format && `[format]\n${format}`].filter((part) => part !== "");
  return parts.join("\n") || "# These are the defaults, which need no file.\n";
}
