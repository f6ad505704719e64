/** How to run a known formatter. `{}` stands for the path of the code. */
interface Preset {
  cmd: string;
  args: string[];
  stdin: boolean;
  /** By their canonical names. */
  languages: string[];
}

const piped = (cmd: string, args: string[], languages: string[]): Preset => ({ cmd, args, stdin: true, languages });
const inPlace = (cmd: string, args: string[], languages: string[]): Preset => ({ cmd, args, stdin: false, languages });

const WEB = ["javascript", "jsx", "typescript", "tsx", "json", "jsonc", "css", "graphql"];
const C_FAMILY = ["c", "cpp", "csharp", "java", "javascript", "objective-c", "protobuf"];

/** The formatters that settings can name without defining them. */
export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ["air", inPlace("air", ["format", "{}"], ["r"])],
  ["biome", piped("biome", ["format", "--stdin-file-path={}"], WEB)],
  ["black", piped("black", ["--quiet", "--stdin-filename", "{}", "-"], ["python"])],
  ["clang-format", piped("clang-format", ["--assume-filename={}"], C_FAMILY)],
  ["gofmt", piped("gofmt", [], ["go"])],
  ["isort", piped("isort", ["-"], ["python"])],
  [
    "prettier",
    piped("prettier", ["--stdin-filepath", "{}"], [...WEB, "json5", "scss", "less", "html", "vue", "yaml", "markdown"]),
  ],
  ["ruff", piped("ruff", ["format", "--stdin-filename", "{}", "-"], ["python"])],
  ["rustfmt", piped("rustfmt", ["--edition", "2021"], ["rust"])],
  ["shfmt", piped("shfmt", ["--filename", "{}"], ["sh"])],
  ["sqlfmt", piped("sqlfmt", ["-"], ["sql"])],
  ["styler", inPlace("Rscript", ["-e", "styler::style_file(commandArgs(TRUE)[1])", "{}"], ["r"])],
  ["stylua", piped("stylua", ["--stdin-filepath", "{}", "-"], ["lua", "luau"])],
  ["taplo", piped("taplo", ["fmt", "-"], ["toml"])],
  ["yamlfmt", piped("yamlfmt", ["-"], ["yaml"])],
]);
