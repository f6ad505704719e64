import { expect, test } from "vitest";
import { testFixtures } from "../../../test/fixtures";
import { formatTables } from "../src";

testFixtures(new URL("fixtures/pandoc.md", import.meta.url), formatTables);

test("a table may have more columns than a call may have arguments", () => {
  const row = (cell: string) => `${`|${cell}`.repeat(200_000)}|\n`;
  expect(formatTables(row("a") + row("-"), { flavor: "pandoc" }) === row(" a   ") + row(" --- ")).toBe(true);
});
