// The one description of the settings. The types, validation, `schema.json` and `docs/settings.md` all come from it.
// A default here is documentation: the pipeline applies its own, so that a run without settings need not load this file.
import { EXTENSIONS, FLAVORS, MARKDOWN_EXTENSIONS } from "@mdfix/core/internal";
import * as v from "valibot";
import { LINTER_NAMES, MISSING_LINTERS } from "../external/linter-choices";
import { DEFAULT_EXCLUDE } from "./default-patterns";
import { kebabCase } from "./key-case";
import { REPAIR_NAMES } from "./repairs";
import { isTable } from "./tables";

function setting<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
  fallback?: v.InferInput<Schema>,
): v.GenericSchema<v.InferInput<Schema> | undefined> & { type: "optional"; default: unknown } {
  return v.optional(v.pipe(schema, v.description(description)), fallback as never);
}

/** A whole number within bounds. */
export function wholeNumber(
  least: number,
  most: number,
  message = `a whole number from ${least} to ${most}`,
): v.GenericSchema<number> {
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

function tableOf<Value extends v.GenericSchema>(value: Value): v.GenericSchema<Record<string, v.InferInput<Value>>> {
  return v.record(v.string(), value, "a table");
}

const text = v.pipe(v.string("a string"), v.minLength(1, "a string that is not empty"));
/** A list of strings, none of them empty. */
export const texts = v.array(text, "a list of strings");
const words = v.array(v.string("a string"), "a list of strings");
/** A switch. */
export const toggle = v.boolean("true or false");
const flavor = v.picklist(FLAVORS);

const thematicBreak = v.pipe(
  v.string("a string"),
  v.regex(
    /^(?:([-*_])(?: *\1){2,}|line-width)$/,
    "three or more of one of - * _, with or without spaces between, or line-width",
  ),
);

/** A list of words, or a table of such lists by language. */
export const abbreviations = v.lazy((input) => {
  if (input === undefined) return v.union([texts, tableOf(texts)]);
  return isTable(input) ? tableOf(texts) : texts;
});

const PAIRS = "a list of pairs of strings";

const format = v.strictObject({
  wrap: setting(
    v.picklist(["reflow", "hybrid", "sentence", "semantic", "minimal", "none", "preserve"]),
    "Where lines of prose break. `reflow` fills each line. `hybrid` stays within the width too, but prefers the " +
      "end of a sentence or clause. `sentence` gives each sentence a line. `semantic` keeps the author's breaks and " +
      "adds one after each sentence. `minimal` breaks only a line that is past the width. `none` puts each paragraph " +
      "on one line. `preserve` changes none.",
    "reflow",
  ),
  "table-style": setting(
    v.picklist(["aligned", "padded", "compact", "auto", "preserve"]),
    "`aligned` pads cells and follows each column's alignment, `padded` keeps text on the left, `compact` does not pad. " +
      "`auto` is `aligned` for a table that then fits the line width, and `compact` for any other.",
    "aligned",
  ),
  "table-indent": setting(
    wholeNumber(0, 3),
    "Spaces before a table and its caption, outside of lists and quotes. Grid tables take none. Default: none " +
      "before a pipe table, and as written before Pandoc's other tables.",
  ),
  bullet: setting(v.picklist(["-", "*", "+", "preserve"]), "The marker of bullet lists.", "-"),
  "list-indent": setting(
    v.picklist(["marker", 4, "4", "preserve"]),
    "`marker` starts all that an item holds one space after its marker. `4` indents its later blocks, such as a nested list, by four spaces.",
    "marker",
  ),
  "list-spacing": setting(
    v.picklist(["even", "preserve"]),
    "`even` puts a blank line between all items of a loose list.",
    "even",
  ),
  "list-numbers": setting(
    v.picklist(["auto", "ascending", "one", "preserve"]),
    "`ascending` counts up from a list's first number, and `one` repeats it. `auto` counts up unless all items have one number.",
    "auto",
  ),
  emphasis: setting(v.picklist(["*", "_", "preserve"]), "The marker of emphasis.", "*"),
  strong: setting(v.picklist(["**", "__", "preserve"]), "The marker of strong emphasis. Default: as `emphasis`."),
  "heading-style": setting(
    v.picklist(["atx", "preserve"]),
    "`atx` writes every heading as `# Title`. `preserve` keeps underlines and closing `#` marks.",
    "atx",
  ),
  "fence-style": setting(
    v.picklist(["backticks", "preserve"]),
    "`backticks` fences code with as few backticks as is safe.",
    "backticks",
  ),
  "thematic-break": setting(
    thematicBreak,
    "How a horizontal rule is written. `line-width` fills the line with dashes.",
    "---",
  ),
  "reference-links": setting(
    v.picklist(["preserve", "long"]),
    "`long` turns inline links that are too long for a line into reference links.",
    "preserve",
  ),
  "front-matter": setting(
    v.picklist(["format", "preserve"]),
    "Whether YAML front matter is formatted. Default: `format` in Pandoc's family of flavors, else `preserve`.",
  ),
  "tab-stops": setting(v.picklist(["preserve", "normalize"]), "`normalize` turns tabs into spaces.", "preserve"),
  "tab-width": setting(wholeNumber(1, 16), "The distance between tab stops, for `normalize`.", 4),
  "blank-lines": setting(
    v.picklist(["collapse", "preserve"]),
    "`collapse` turns a run of blank lines into one.",
    "collapse",
  ),
  "math-delimiter-style": setting(
    v.picklist(["preserve", "dollars", "backslash"]),
    "`dollars` writes math as `$x$`, and `backslash` as `\\(x\\)`.",
    "preserve",
  ),
  "math-indent": setting(wholeNumber(0, 16), "Spaces before each line of display math.", 0),
  abbreviations: setting(
    abbreviations,
    'More abbreviations that end no sentence, such as `"approx."`. In a table of such lists by language code, ' +
      "`default` holds for every language.",
    [],
  ),
  lang: setting(text, "The language of the sentences, such as `de`, where the front matter has no `lang`.", "en"),
  "keep-layout": setting(
    v.picklist(["none", "panache"]),
    "`panache` also leaves a block that is [laid out as Panache does it](migrating.md#panaches-layout).",
    "none",
  ),
  "keep-between": setting(
    v.array(v.pipe(v.array(text, PAIRS), v.length(2, PAIRS)), PAIRS),
    'More pairs of an opening and a closing line, such as `["<!-- begin -->", "<!-- end -->"]`. What lies between ' +
      "them stays as written.",
    [],
  ),
  repairs: setting(
    v.array(v.picklist(REPAIR_NAMES), "a list of repairs"),
    "Repairs to make. Unlike all other formatting, they change the rendering.",
    [],
  ),
});

const furtherArgs = {
  "prepend-args": setting(words, "Arguments to put before `args`."),
  "append-args": setting(words, "Arguments to put after `args`."),
};

const formatterDefinition = v.strictObject({
  cmd: setting(text, "The program to run. Needed unless the table has a preset's name."),
  args: setting(
    words,
    "Its arguments. `{}` stands for the path of the code, `{lang}` for the block's language as written, and `{ext}` for that language's file extension.",
  ),
  ...furtherArgs,
  "code-style-args": setting(
    v.strictObject({ "line-width": v.optional(words), "indent-width": v.optional(words) }),
    "The arguments for `line-width` and `indent-width` of a block's `code-style`. `{value}` stands for the number.",
  ),
  stdin: setting(toggle, "`true` pipes the code through the program. `false` has it rewrite a temporary file."),
});

const formatterEntry = v.lazy((input) => {
  // Picking the branch here yields that branch's message. JSON Schema asks with no input, and gets all three.
  if (input === undefined) return v.union([text, texts, formatterDefinition]);
  return isTable(input) ? formatterDefinition : Array.isArray(input) ? texts : text;
});

const linterName = v.picklist([...LINTER_NAMES, ...MISSING_LINTERS]);
const linterDefinition = v.strictObject({
  cmd: setting(text, "The program to run."),
  args: setting(words, "Arguments in place of the built-in ones. They must ask for the same report."),
  ...furtherArgs,
});

const linterEntry = v.lazy((input) => {
  if (input === undefined) return v.union([linterName, linterDefinition]);
  return isTable(input) ? linterDefinition : linterName;
});

const extensionToggles = Object.fromEntries(EXTENSIONS.map((name) => [kebabCase(name), v.optional(toggle)]));
const extensionsByFlavor = Object.fromEntries(
  FLAVORS.map((name) => [name, v.optional(v.strictObject(extensionToggles))]),
);

const extensions = setting(
  v.strictObject({ ...extensionToggles, ...extensionsByFlavor }),
  "Switches for single pieces of syntax, such as `emoji = true`. They override the flavor's defaults, and " +
    "`[extensions.<flavor>]` overrides them for one flavor.",
);

const ruleSwitch = v.lazy((input) => {
  const severity = v.picklist(["error", "warning", "info"]);
  if (input === undefined) return v.union([toggle, severity]);
  return typeof input === "string" ? severity : v.boolean('true, false, "error", "warning" or "info"');
});

const lint = setting(
  v.objectWithRest(
    {
      rules: setting(tableOf(ruleSwitch), "`true`, `false` or a severity for each rule or code."),
      select: setting(texts, "The only rules that run."),
      "extend-select": setting(texts, "Rules that run as well."),
      ignore: setting(texts, "Rules that do not run. It wins over the other keys."),
    },
    ruleSwitch,
    "a table",
  ),
  '`[lint.rules]` gives a rule `true`, `false`, `"error"`, `"warning"` or `"info"`, as in `heading-hierarchy = false`. ' +
    "The names may also stand in `[lint]`. Then the list `select` replaces the set of rules, `extend-select` adds to " +
    "it, and `ignore` takes from it.",
);

const lineWidth = wholeNumber(1, 1_000_000);

const pathOverride = v.strictObject({
  files: v.pipe(texts, v.description("Patterns of the files that the entry is for.")),
  flavor: v.optional(flavor),
  "line-width": v.optional(lineWidth),
  extensions,
  format: v.optional(format),
  lint,
});

/** The contents of a settings file. */
export const settingsSchema = v.strictObject({
  extend: setting(text, "The path of a settings file to start from, from the folder of this one."),
  flavor: setting(flavor, "The dialect of Markdown. Default: that of the project around the file, else `gfm`."),
  "line-width": setting(lineWidth, "The width that prose is wrapped to, in terminal columns.", 80),
  "line-ending": setting(v.picklist(["auto", "lf", "crlf"]), "`auto` keeps each file's own.", "auto"),
  encoding: setting(
    text,
    "`auto` reads UTF-8 and UTF-16. A name such as `windows-1252` applies to files without a byte-order mark.",
    "auto",
  ),
  "pandoc-compat": setting(
    v.picklist(["3.9", "3.7", "3.10", "3.11", "3.12", "latest"]),
    "The Pandoc release to follow where releases read a text differently.",
    "3.9",
  ),
  "crossref-prefixes": setting(
    texts,
    'Words that make a cross-reference of a citation, for the linter: with `["rec"]`, `@rec-ash` needs a label.',
    [],
  ),
  include: setting(
    texts,
    "Patterns of the files to take from a folder. The default ones match in any letter case.",
    MARKDOWN_EXTENSIONS.map((extension) => `*.${extension}`),
  ),
  "extend-include": setting(texts, "Patterns to add to `include`.", []),
  exclude: setting(texts, "Patterns of the files and folders to skip. They win over `include`.", DEFAULT_EXCLUDE),
  "extend-exclude": setting(texts, "Patterns to add to `exclude`.", []),
  cache: setting(toggle, "`false` turns the cache off.", true),
  "cache-dir": setting(
    text,
    "The cache's folder, from the working directory. Default: `.mdfix-cache` beside the settings file.",
  ),
  format: setting(format, "The style of the output."),
  "flavor-overrides": setting(
    tableOf(flavor),
    'A flavor for each pattern, such as `"docs/**" = "mkdocs"`. The pattern with the most literal characters wins.',
  ),
  extensions,
  formatters: setting(
    tableOf(formatterEntry),
    'A formatter, or a list to run in order, for each language of code block, such as `python = "ruff"`. ' +
      "A table `[formatters.<name>]` defines a formatter or adjusts a preset.",
  ),
  lint,
  linters: setting(
    tableOf(linterEntry),
    'A [linter](linting.md#linters-for-code-blocks) for each language of code block, such as `sh = "shellcheck"`. ' +
      "A table `[linters.<name>]` adjusts one, with `cmd`, `args`, `prepend-args` and `append-args`.",
  ),
  "external-max-parallel": setting(
    wholeNumber(0, 1_000_000),
    "The most formatters or linters of code blocks to run at once for one document. With 0, only `--jobs` limits them.",
    0,
  ),
  overrides: setting(
    v.array(pathOverride, "a list of tables, each headed [[overrides]]"),
    "Other settings for some files. Each entry has `files`, a list of patterns, and any of `flavor`, `line-width`, " +
      "`extensions`, `format` and `lint`. Later entries win.",
  ),
});

/** The parts that `schema.json` states once and refers to. */
export const sharedSchemas = { extensions };

/** Valid settings, spelt as in a file. */
export type Settings = v.InferInput<typeof settingsSchema>;

/** A `[formatters.<name>]` table. */
export type FormatterDefinition = v.InferInput<typeof formatterDefinition>;

/** A `[linters.<name>]` table. */
export type LinterDefinition = v.InferInput<typeof linterDefinition>;

/** The value of each setting that has a fixed default. */
export function defaultSettings(): Settings {
  return { ...v.getDefaults(settingsSchema), format: v.getDefaults(format) };
}
