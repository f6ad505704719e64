/** Each language's file extension, then the other names that code fences give it. */
const LANGUAGES: Record<string, readonly [extension: string, ...aliases: string[]]> = {
  assembly: ["s", "asm"],
  beancount: ["beancount", "bean"],
  bibtex: ["bib"],
  blueprint: ["bp"],
  brighterscript: ["bs"],
  brightscript: ["brs"],
  c: ["c", "h"],
  clojure: ["clj", "cljs", "cljc", "edn"],
  cpp: ["cpp", "c++", "cc", "cxx", "hpp", "rcpp"],
  csharp: ["cs", "c#", "c-sharp"],
  elixir: ["ex", "exs"],
  erlang: ["erl"],
  gdscript: ["gd"],
  go: ["go", "golang"],
  graphql: ["graphql", "gql"],
  haskell: ["hs"],
  javascript: ["js", "mjs", "cjs", "node"],
  jsonnet: ["jsonnet", "libsonnet"],
  julia: ["jl"],
  kotlin: ["kt", "kts"],
  latex: ["tex"],
  markdown: ["md"],
  nginx: ["conf", "nginxconf"],
  "objective-c": ["m", "objc", "objectivec"],
  perl: ["pl"],
  powershell: ["ps1", "pwsh"],
  protobuf: ["proto"],
  python: ["py", "py3", "python3"],
  r: ["R"],
  racket: ["rkt"],
  ruby: ["rb"],
  rust: ["rs"],
  sh: ["sh", "bash", "shell"],
  starlark: ["bzl", "bazel"],
  terraform: ["tf"],
  text: ["txt"],
  typescript: ["ts", "mts", "cts"],
  typst: ["typ"],
  yaml: ["yaml", "yml"],
};

/** Extensions that are no name of their language: a `conf` block need not be for nginx. */
const NO_ALIASES = ["bs", "conf", "s"];

/** Languages that tools read as another, but that a formatter for that other does not get. */
const BORROWED_EXTENSIONS = new Map([["ojs", "js"]]);

/** Languages whose name is their extension. */
const SELF_NAMED =
  `cabal cmake css cue d dart fish gleam hcl html hurl ini java json json5 jsonc jsx ksh less lua luau mdx
  nix php qmd rmd sass scala scss sql stan svelte swift tcl toml tsx vue xml zig zsh`.split(/\s+/);

const CANONICAL_NAMES = new Map(
  Object.entries(LANGUAGES).flatMap(([language, names]) =>
    names.filter((name) => !NO_ALIASES.includes(name)).map((name) => [name, language] as const),
  ),
);

/** The one name that stands for a language and its aliases, in any letter case. */
export function canonicalLanguage(name: string): string {
  const lowerCase = name.toLowerCase();
  return CANONICAL_NAMES.get(lowerCase) ?? lowerCase;
}

/** The extension, without a dot, of a language that we know. */
export function usualExtensionOf(name: string): string | undefined {
  const language = canonicalLanguage(name);
  if (Object.hasOwn(LANGUAGES, language)) return LANGUAGES[language]![0];
  return SELF_NAMED.includes(language) ? language : BORROWED_EXTENSIONS.get(language);
}

/** The extension by which tools know a file of this language. For one that we do not know, its name is the best guess. */
export function fileExtensionOf(name: string): string {
  return usualExtensionOf(name) ?? name.toLowerCase().replace(/\W/g, "_");
}
