/** The arguments that pass each key of `code-style` on to a formatter. `{value}` stands for its value. */
export type CodeStyleArgs = Partial<Record<"line-width" | "indent-width", string[]>>;

/** What sets a formatter apart from one that reads standard input and finds its settings by itself. */
interface Traits {
  stdin?: false;
  codeStyleArgs?: CodeStyleArgs;
  /** It reads these from its working directory only, so it runs where the nearest of them is. */
  settingsFiles?: string[];
  /** Its `--edition` gives way to the project's. */
  takesRustEdition?: true;
}

/** How to run a known formatter. `{}` stands for the path of the code. */
interface Preset extends Traits {
  cmd: string;
  args: string[];
  /** By their canonical names. */
  languages: string[];
}

const styleFlags = (lineWidth: string, indentWidth?: string): CodeStyleArgs => ({
  "line-width": [lineWidth, "{value}"],
  ...(indentWidth && { "indent-width": [indentWidth, "{value}"] }),
});

const WEB = "javascript jsx ojs typescript tsx json jsonc css graphql";

const TABLE: [name: string, command: string, languages: string, traits?: Traits][] = [
  ["air", "air format {}", "r", { stdin: false }],
  ["alejandra", "alejandra", "nix"],
  ["arity", "arity format", "r", { codeStyleArgs: styleFlags("--line-width", "--indent-width") }],
  ["asmfmt", "asmfmt", "assembly"],
  ["astyle", "astyle --quiet", "c cpp java csharp"],
  ["autocorrect", "autocorrect --stdin", "text markdown", { settingsFiles: [".autocorrectrc"] }],
  ["badness", "badness format --stdin-filepath {}", "latex bibtex"],
  ["bean-format", "bean-format -", "beancount"],
  ["beautysh", "beautysh -", "sh"],
  ["bibtex-tidy", "bibtex-tidy --quiet", "bibtex"],
  ["biome", "biome format --stdin-file-path={}", `${WEB} html`, { settingsFiles: ["biome.json", "biome.jsonc"] }],
  [
    "black",
    "black --quiet --stdin-filename {} -",
    "python",
    { codeStyleArgs: styleFlags("--line-length"), settingsFiles: ["pyproject.toml"] },
  ],
  ["bpfmt", "bpfmt -w {}", "blueprint", { stdin: false }],
  ["bsfmt", "bsfmt {} --write", "brightscript brighterscript", { stdin: false, settingsFiles: ["bsfmt.json"] }],
  ["buf", "buf format -w {}", "protobuf", { stdin: false }],
  ["buildifier", "buildifier -path {} -", "starlark"],
  ["cabal-fmt", "cabal-fmt --inplace {}", "cabal haskell", { stdin: false }],
  ["clang-format", "clang-format --assume-filename={}", "c cpp csharp java javascript objective-c protobuf"],
  ["cljfmt", "cljfmt fix -", "clojure"],
  ["cmake-format", "cmake-format -", "cmake"],
  ["csharpier", "csharpier format", "csharp"],
  ["cue-fmt", "cue fmt -", "cue"],
  ["dfmt", "dfmt", "d"],
  ["efmt", "efmt -", "erlang"],
  ["fatou", "fatou format", "julia"],
  ["fish_indent", "fish_indent", "fish"],
  ["fixjson", "fixjson", "json json5"],
  ["gdformat", "gdformat -", "gdscript"],
  ["gleam", "gleam format --stdin", "gleam"],
  ["gofmt", "gofmt", "go"],
  ["gofumpt", "gofumpt", "go"],
  ["google-java-format", "google-java-format -", "java"],
  ["hurlfmt", "hurlfmt", "hurl"],
  ["isort", "isort -", "python"],
  ["jsonnetfmt", "jsonnetfmt -", "jsonnet"],
  ["ktfmt", "ktfmt -", "kotlin"],
  ["leptosfmt", "leptosfmt --stdin", "rust"],
  ["mdformat", "mdformat -", "markdown qmd rmd"],
  ["mix", "mix format -", "elixir", { settingsFiles: [".formatter.exs"] }],
  ["nginxfmt", "nginxfmt -", "nginx"],
  ["nixfmt", "nixfmt", "nix"],
  ["ormolu", "ormolu", "haskell"],
  [
    "prettier",
    "prettier --stdin-filepath {}",
    `${WEB} json5 scss less html vue svelte yaml markdown`,
    { codeStyleArgs: styleFlags("--print-width", "--tab-width") },
  ],
  ["pycln", "pycln --silence -", "python"],
  ["pyproject-fmt", "pyproject-fmt -", "toml"],
  ["racketfmt", "raco fmt", "racket"],
  ["rubyfmt", "rubyfmt", "ruby"],
  [
    "ruff",
    "ruff format --stdin-filename {} -",
    "python",
    { codeStyleArgs: { ...styleFlags("--line-length"), "indent-width": ["--config", "indent-width={value}"] } },
  ],
  ["rufo", "rufo", "ruby"],
  ["runic", "runic", "julia"],
  ["rustfmt", "rustfmt --edition 2021", "rust", { takesRustEdition: true }],
  ["shfmt", "shfmt --filename {}", "sh zsh ksh"],
  ["sqlfmt", "sqlfmt -", "sql"],
  ["styler", "Rscript -e styler::style_file(commandArgs(TRUE)[1]) {}", "r", { stdin: false }],
  ["stylua", "stylua --stdin-filepath {} -", "lua luau", { settingsFiles: ["stylua.toml", ".stylua.toml"] }],
  ["taplo", "taplo fmt -", "toml"],
  ["tclfmt", "tclfmt -", "tcl"],
  ["terraform-fmt", "terraform fmt -no-color -", "terraform hcl"],
  ["tex-fmt", "tex-fmt -s", "latex", { settingsFiles: ["tex-fmt.toml"] }],
  ["typstyle", "typstyle", "typst"],
  ["yamlfix", "yamlfix -", "yaml", { settingsFiles: ["pyproject.toml", "yamlfix.toml", ".yamlfix.toml"] }],
  ["yamlfmt", "yamlfmt -", "yaml"],
  ["yq", "yq -P -", "yaml"],
];

/** The formatters that settings can name without defining them. */
export const PRESETS: ReadonlyMap<string, Preset> = new Map(
  TABLE.map(([name, command, languages, traits]) => {
    const [cmd, ...args] = command.split(" ");
    return [name, { cmd: cmd!, args, languages: languages.split(" "), ...traits }];
  }),
);
