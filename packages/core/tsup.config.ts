import type { Options } from "tsup";
import { readdirSync, readFileSync } from "node:fs";
import { library } from "../../tsup.base";

const entry = ["src/index.ts", "src/internal.ts", "src/dialects/flavors.ts"];

const read = (path: string): string => readFileSync(`src/${path}`, "utf8");
const membersIn = (text: string, modifier: string): string[] =>
  text.match(
    new RegExp(`(?<=^ {2}(?:  (?=private|readonly))?${modifier}(?:readonly |get )?)\\w{4,}(?=\\??:|\\(| =)`, "gm"),
  ) ?? [];

/**
 * The private members of all classes, and all members of the two parsers, which no other package sees. A user's
 * minifier cannot shorten such names, so we do.
 */
function hiddenMembers(): RegExp {
  const paths = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ts"));
  const parsers = ["block", "inline"].map((name) => /class \w+ \{[^]*?\n\}/.exec(read(`parse/${name}-parser.ts`))![0]);
  const hidden = [
    ...parsers.flatMap((text) => membersIn(text, "")),
    ...paths.flatMap((path) => membersIn(read(path), "private ")),
  ];
  const shown = paths
    .filter((path) => /^(?:tree|apply|plain.style)/.test(path))
    .flatMap((path) => membersIn(read(path), ""));
  return new RegExp(`^(?:${hidden.filter((name) => !shown.includes(name)).join("|")})$`);
}

export default {
  ...library,
  // Each further entry makes a chunk of its own, which a user's bundler drops whole if nothing in it is used.
  entry: [...entry, "src/by-name.ts", "src/file-names.ts", "src/apply/apply.ts", "src/dialects/*/index.ts"],
  dts: { entry },
  splitting: true,
  // This inlines the constants.
  minifySyntax: true,
  esbuildOptions: (options) => void (options.mangleProps = hiddenMembers()),
} satisfies Options;
