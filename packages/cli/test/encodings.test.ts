import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decode, encode } from "../src/files/encoding";
import { MESSY, Project, PROSE, PROSE_AT_20, TIDY } from "./project";

const utf16le = (text: string): Buffer => Buffer.from(text, "utf16le");
const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

const FORMS: Record<string, (text: string) => Buffer> = {
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE with a BOM": (text) => utf16le(`\uFEFF${text}`),
  "UTF-16BE with a BOM": (text) => utf16le(`\uFEFF${text}`).swap16(),
  "UTF-16LE": utf16le,
  "UTF-16BE": (text) => utf16le(text).swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};

describe.each(Object.entries(FORMS))("%s", (_, save) => {
  const [before, after] = [save("#   Café 😀\n\n*   漢字\n"), save("# Café 😀\n\n- 漢字\n")];

  test("is kept in a file and on standard output", () => {
    const project = new Project({ "a.md": before });
    project.run("format a.md");
    expect(project.bytes("a.md")).toEqual(after);
    expect(project.run("format", { input: before }).stdoutBytes).toEqual(after);
  });

  test.each([
    ["mdfix.toml", "# Café\nline-width = 20\n"],
    ["package.json", '{\n"mdfix": { "line-width": 20 }\n}\n'],
  ])("is read in %s", (name, text) => {
    expect(new Project({ [name]: save(text) }).run("format", { input: PROSE }).stdout).toBe(PROSE_AT_20);
  });
});

test.each([
  ["a code page", latin1("*   a\n\n*   caf\xe9\n"), [], /^a\.md:3: error\[unreadable\]: not valid UTF-8; .*--encoding/],
  ["a cut character", Buffer.from("*   a\r漢").subarray(0, -1), [], /^a\.md:2: .*not valid UTF-8/],
  ["a lone surrogate", utf16le("\uFEFF*   a\n\uD800\n"), [], /^a\.md:2: .*not valid UTF-16LE/],
  ["half a UTF-16 unit", utf16le("\uFEFF*   a\nb").swap16().subarray(0, -1), [], /^a\.md:2: .*not valid UTF-16BE/],
  ["an unused byte", latin1("*   a\n\x9d\n"), ["--encoding", "windows-1252"], /^a\.md:2: .*not valid windows-1252/],
  ["binary data", latin1("*   a\nb\0c\n"), [], /^a\.md:2: .*binary/],
])("a file with %s is left untouched", (_, bytes, flags, message) => {
  const project = new Project({ "a.md": bytes, "b.md": MESSY });
  const { status, stderr } = project.run(["format", ...flags, "."]);
  expect(stderr).toMatch(message);
  expect([status, project.bytes("a.md"), project.read("b.md")]).toEqual([2, bytes, TIDY]);
});

test("--encoding reads and writes a code page, settings included, but a byte-order mark wins", () => {
  const project = new Project({
    "a.md": latin1("*   \x80 caf\xe9\n"),
    "b.md": "\uFEFF*   漢\n",
    "mdfix.toml": latin1('# caf\xe9\nformat.bullet = "+"\n'),
  });
  expect(project.run("format .").stderr).toMatch(/mdfix\.toml:1: not valid UTF-8; .*--encoding/);
  project.run("format --encoding windows-1252 .");
  expect([project.bytes("a.md"), project.read("b.md")]).toEqual([latin1("+ \x80 caf\xe9\n"), "\uFEFF+ 漢\n"]);
});

test("a character that the code page lacks is not written as a question mark", () => {
  const { codec } = decode(latin1("a"), "iso-8859-1");
  expect(() => encode("a…", codec)).toThrow('the result holds "…", which iso-8859-1 cannot store');
});

test("a file over 50 MB is refused", () => {
  const project = new Project({ "a.md": "" });
  truncateSync(project.path("a.md"), 51 * 1024 * 1024);
  expect(project.run("format a.md").stderr).toContain("a.md: error[unreadable]: larger than the limit of 50 MB");
});
