// Much that stands in a code block shows a program, or how to call one, and is none itself.
import { canonicalLanguage } from "./languages";
import { startsWithForeignCell } from "./magics";

/** In these, a prompt or a fence is what the formatter is there for. */
const FREE_TEXT = /^(?:markdown|mdx|qmd|rmd|text|.*(?:con|console|session|repl|doctest))$/;
const SHELLS = ["sh", "zsh", "ksh", "dash", "fish"];

const FIRST_LINE_OF_CODE = /^([ \t]*)([^#\s].*)/m;
/** `$ `, `>>> `, `julia> `, `In [1]: `, `(venv) ann@host:~$ `, a fence or a shortcode. */
const OPENS_NO_PROGRAM =
  /^(?:(?:>>>|>|[❯➜]|julia>|R>|In \[\d*\]:|(?:\([\w.-]+\) ?)?(?:\[?[\w.-]+@[\w.-]+[: ]\S*)?\$) |```|~~~|\{\{+<)/;
/** A prompt, or what a program prints: a tree of files, a check mark, an HTTP response, JSON, `Label: value`. */
const TRANSCRIPT_LINE = /^(?:[$%] \S|[ \t]*[─-╿✓✔✕✗✘●]|HTTP\/\d|\{_:|[A-Za-z][\w-]*: )/m;
/** A site fills these in before the reader sees the code. */
const TEMPLATE_TAG = /\{\{[<% ]|\{% /;

/** What a shell does not read as commands: an escape, a string, a comment, or the mark that opens a here-document. */
const SHELL_TEXT = /\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"|(?<!\S)#.*|(?<!<)<<-?[ \t]*['"\\]?(\w+)['"]?/g;
/** `<file>`, `<your API key>`, `[--force]`, `[OPTIONS]`, `{start|stop}`. */
const PLACEHOLDER =
  /<\p{L}(?:[\p{L}\d .,:|/@_-]{0,80}[\p{L}.]|[\p{L}\d._-]{0,80})>|(?<!\S)(?:\[(?:--?[a-z][\w-]*[ =|\]]|options\]|flags\])|[[{][\w-]+\|[\w|-]+[\]}])/iu;

/** A script without its strings, comments and here-documents. */
function commandsOf(script: string): string {
  const pattern = new RegExp(SHELL_TEXT);
  let [commands, done] = ["", 0];
  for (let match; (match = pattern.exec(script));) {
    commands += `${script.slice(done, match.index)}_`;
    if (match[1]) {
      const closing = new RegExp(`^[ \\t]*${match[1]}$`, "gm");
      closing.lastIndex = pattern.lastIndex;
      pattern.lastIndex = closing.test(script) ? closing.lastIndex : script.length;
    }
    done = pattern.lastIndex;
  }
  return commands + script.slice(done);
}

/** Whether a tool may be given this code. A formatter would turn the usage line `tool <file> -o x` into redirections. */
export function isProgram(code: string, languageName: string): boolean {
  const language = canonicalLanguage(languageName);
  if (FREE_TEXT.test(language)) return true;
  const [, indent, first = ""] = FIRST_LINE_OF_CODE.exec(code) ?? [];
  if (OPENS_NO_PROGRAM.test(first)) return false;
  // Python that starts indented is an excerpt.
  if (language === "python") return !indent && !startsWithForeignCell(code);
  if (!SHELLS.includes(language)) return true;
  const commands = commandsOf(code);
  return ![TRANSCRIPT_LINE, TEMPLATE_TAG, PLACEHOLDER].some((sign) => sign.test(commands));
}
