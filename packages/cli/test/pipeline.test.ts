import { expect, test } from "vitest";
import { testFixtures } from "../../../test/fixtures";
import { format } from "../src/pipeline/format";

testFixtures(new URL("fixtures/", import.meta.url), format);

test.each([
  ["auto", "a\r\n\r\nb\n\r\nc", "a\r\n\r\nb\r\n\r\nc\r\n"],
  ["lf", "a\r\n\r\nb\r\n", "a\n\nb\n"],
  ["crlf", "a\n\nb\n", "a\r\n\r\nb\r\n"],
])("writes line endings as %s", (lineEnding, input, output) => expect(format(input, { lineEnding })).toBe(output));

test.each(["", "\n \n"])("makes nothing of %j", (input) => expect(format(input)).toBe(""));
