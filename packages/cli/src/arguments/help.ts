import type { Flags } from "./parse";

/** Names and their descriptions, in two columns. */
export function helpColumns(rows: (readonly [name: string, description: string])[]): string {
  const width = rows.reduce((widest, [name]) => Math.max(widest, name.length), 0);
  return rows.map(([name, description]) => `  ${name.padEnd(width)}  ${description}\n`).join("");
}

/** The help page of one command. */
export function commandHelp(usage: string, about: string, flags: Flags): string {
  const shown = Object.entries(flags).filter(([, { help }]) => help !== "");
  const rows = shown.map(
    ([name, { short, value, help }]) =>
      [`${short ? `-${short},` : "   "} --${name} ${value ?? ""}`.trimEnd(), help] as const,
  );
  return `Usage: mdfix ${usage}\n\n${about}\n\nFlags:\n${helpColumns(rows)}`;
}
