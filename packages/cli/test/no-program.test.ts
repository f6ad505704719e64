import { expect, test } from "vitest";
import { findMagics, hideMagics } from "../src/external/magics";
import { isProgram } from "../src/external/no-program";
import { fenced, isInstalled, Project, scriptFormatter } from "./project";

test.each([
  ["sh", "mytool --in <file> --out x"],
  ["bash", "export KEY=<your API key>"],
  ["sh", "git clone <путь>"],
  ["zsh", "tool [--force] FILE"],
  ["sh", "service {start|stop}"],
  ["sh", "$ ls  -l\ntotal 0"],
  ["sh", "# List them\n$ ls"],
  ["sh", "cd a\n% ls"],
  ["sh", "(venv) ann@host:~/a$ ls"],
  ["sh", "cat <<EOF\na\nEOF\ntool <file>"],
  ["python", ">>> 1 +  1\n2"],
  ["sh", "quarto render {{< meta name >}}.qmd -P a:1"],
  ["sh", "a/\n├── b.js   # test"],
  ["sh", "HTTP/1.1 200 OK\nContent-Type: a; b=c"],
  ["sh", '{"a": 1}'],
  ["sh", "body:  a"],
  ["python", "    return a"],
  ["python", "In [1]: a"],
  ["python", "%%bash\nls"],
  ["r", "> 1+1\n[1] 2"],
  ["julia", "julia> 1"],
])("%s: %j is no program", (language, code) => expect(isProgram(code, language)).toBe(false));

test.each([
  ["sh", "sort <in >out"],
  ["sh", "sort <in 2>err"],
  ["sh", "diff <(a) <(b) > c"],
  ["sh", "echo \"<b>\" '<i>' \\<u\\> # <file>"],
  ["sh", "cat <<-'EOF' > a\n<html>\n$ it's\n\tEOF\nls"],
  ["sh", "[ -f a ] && [[ -d b ]] && echo ${a[-1]}"],
  ["python", 'def f():\n    """\n    >>> f()\n    """'],
  ["sh", "docker ps --format '{{ .ID }}'\necho Result: a\n: b"],
  ["python", "%%time\nf()"],
  ["ts", "f<T>(a)"],
  ["markdown", "> quote"],
  ["console", "$ ls"],
])("%s: %j is one", (language, code) => expect(isProgram(code, language)).toBe(true));

test("a magic starts a statement", () => {
  const lines = [
    'a = ("%s"',
    "  %b)",
    "c = '''",
    "!d",
    "'''  # (",
    "e = 1 \\",
    "  %f",
    "g != 1",
    "  !h \\",
    "i",
    "j = %k",
  ];
  expect(findMagics(lines)).toEqual([
    { firstLine: 8, lineCount: 2, indent: "  ", assignment: "" },
    { firstLine: 10, lineCount: 1, indent: "", assignment: "j = " },
  ]);
});

test("code is kept if a formatter loses the place of a magic", () => {
  expect(hideMagics("%a\n!b\n").restore("mdfix_magic_0\n")).toBeUndefined();
});

test("a formatter is not given what is no program", () => {
  const text = `${fenced("sh", "tool <file>")}\n${fenced("sh", "$ ls")}`;
  const project = new Project({ "mdfix.toml": scriptFormatter("sh", 'console.log("changed")') });
  expect(project.run("format", { input: text })).toMatchObject({ stdout: text, stderr: "" });
});

test.runIf(isInstalled("black"))("the Python around magics is formatted", () => {
  const project = new Project({ "mdfix.toml": 'formatters.python = "black"' });
  const { stdout } = project.run("format", { input: fenced("python", "%time  f( )\nif a :\n  !echo  $&\nb=1") });
  expect(stdout).toBe(fenced("python", "%time  f( )\nif a:\n    !echo  $&\nb = 1"));
});
