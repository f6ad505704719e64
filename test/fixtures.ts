// Runs the fixture files of a package. A file holds any number of these:
//
//     @@@ what it shows {"width": 20}
//     the input
//     @@@ gives
//     the output
//
// Without `@@@ gives`, the input must stay as it is. The JSON is optional, and adds to the options on the file's first
// line, `@@@ {…}`. In the texts, `␣` stands for a space and `⇥` for a tab.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, print } from "@mdfix/core";
import { render } from "./render";

function readFixtures(file: URL) {
  const [, ...parts] = readFileSync(file, "utf8").split(/^@@@ (.*)\n/m);
  const fixtures = [];
  let shared = {};
  for (let index = 0; index < parts.length; index += 2) {
    const [, name, json = "{}"] = /^(.*?) ?(\{".*\})?$/.exec(parts[index]);
    const text = parts[index + 1].replaceAll("␣", " ").replaceAll("⇥", "\t");
    if (name === "") shared = JSON.parse(json);
    else if (name === "gives") fixtures.at(-1).expected = text;
    else fixtures.push({ name, input: text, expected: text, options: { ...shared, ...JSON.parse(json) } });
  }
  return fixtures;
}

/** Two options are the harness's: the codes that a fixture `warns` with, and why it `rendersDifferently`. */
async function check(work, { input, expected, options: { warns = [], rendersDifferently, ...options } }) {
  const warnings = [];
  expect(work(input, { ...options, onWarning: ({ code }) => warnings.push(code) })).toBe(expected);
  expect(warnings).toEqual(warns);

  if (!rendersDifferently && expected !== input) {
    expect(await render(expected, options), "the rendering").toBe(await render(input, options));
  }
  // The lines of a range are others after the first run.
  if (!options.range) expect(work(expected, options), "a second run").toBe(expected);
  expect(print(parse(input, options)), "printed without a change").toBe(input);
  if (!input.includes("-ignore")) {
    const ignored = `${options.flavor === "mdx" ? "{/* mdfix-ignore-start */}" : "<!-- mdfix-ignore-start -->"}\n\n${input}`;
    expect(work(ignored, options), "in an ignored region").toBe(ignored);
  }

  const withReturns = (text) => text.replaceAll("\n", "\r\n");
  expect(work(withReturns(input), options), "with CRLF").toBe(withReturns(expected));
  expect(work(`\ufeff${input}`, options), "with a byte-order mark").toBe(`\ufeff${expected}`);
}

/** Tests `work(text, options)` on a fixture file, or on each file of a folder, whose URL ends in `/`. */
export function testFixtures(place: URL, work) {
  const files = place.pathname.endsWith("/") ? readdirSync(place).map((name) => new URL(name, place)) : [place];
  for (const file of files) {
    describe(file.pathname.split("/").at(-1), () => {
      for (const fixture of readFixtures(file)) test(fixture.name, () => check(work, fixture));
    });
  }
}
