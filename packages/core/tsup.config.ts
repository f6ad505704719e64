import type { Options } from "tsup";
import { readdirSync, readFileSync } from "node:fs";
import { library } from "../../tsup.base";

const entry = ["src/index.ts", "src/internal.ts", "src/dialects/flavors.ts"];

const read = (path: string): string => readFileSync(`src/${path}`, "utf8");
const namesIn = (text: string): string[] => text.match(/\b[a-z]+[A-Z]\w*/g) ?? [];

/** The members of the classes that no other package sees. A user's minifier cannot shorten such names, so we do. */
function engineMembers(): RegExp {
  const engines = ["parse/block-parser.ts", "parse/inline-parser.ts", "print/print.ts", "fill/fill.ts"];
  const classes = engines.map((path) => /class \w+ \{[^]*?\n\}/.exec(read(path))![0]);
  const members = classes.flatMap((text) => namesIn(text.match(/^ {2}(?:private |readonly |get )*\w+/gm)!.join()));
  const shared = new Set(readdirSync("src/tree").flatMap((name) => namesIn(read(`tree/${name}`))));
  return new RegExp(`^(?:${members.filter((name) => !shared.has(name)).join("|")})$`);
}

export default {
  ...library,
  // Each further entry makes a chunk of its own, which a user's bundler drops whole if nothing in it is used.
  entry: [...entry, "src/by-name.ts", "src/file-names.ts", "src/apply/apply.ts", "src/dialects/*/index.ts"],
  dts: { entry },
  splitting: true,
  // This inlines the constants.
  minifySyntax: true,
  esbuildOptions: (options) => void (options.mangleProps = engineMembers()),
} satisfies Options;
