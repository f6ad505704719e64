import { wrapTransform } from "@mdfix/wrap";
import { expect, test } from "vitest";
import { apply } from "../src";

const CONFLICT = "<<<<<<< ours\na\n||||||| base\nb\n=======\nc\n>>>>>>> theirs\n";

function run(text) {
  const warnings = [];
  const output = apply(text, [wrapTransform()], { onWarning: ({ code, line }) => warnings.push([code, line]) });
  return { isKept: output === text, warnings };
}

test.each(["\n", "\r\n"])("a file with a merge conflict stays, with a warning (%j)", (ending) => {
  expect(run(`one\ntwo\n\n${CONFLICT}`.replaceAll("\n", ending))).toEqual({
    isKept: true,
    warnings: [["merge-conflict", 4]],
  });
});

test.each([
  ["in fenced code", `\`\`\`\n${CONFLICT}\`\`\`\n`],
  ["that are no whole set", "<<<<<<< ours\n\nTitle\n=======\n"],
  ["out of order", ">>>>>>> a\n\n=======\n\n<<<<<<< b\n"],
])("markers %s are no conflict", (_, text) => {
  expect(run(`one\ntwo\n\n${text}`)).toEqual({ isKept: false, warnings: [] });
});
