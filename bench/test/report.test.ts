import { expect, test } from "vitest";
import { tabulate } from "../src/report";

test("a ratio is the median of each round's ratio, not the ratio of the medians", () => {
  const table = tabulate([
    { name: "a", milliseconds: [10, 100, 20], peakMegabytes: 50.4 },
    { name: "b", milliseconds: [30, 300, 200], peakMegabytes: undefined },
  ]);
  expect(table).toBe(
    [
      "| Command | Median ms | Fastest ms | Time / a | Peak MB |",
      "| ------- | --------: | ---------: | -------: | ------: |",
      "| a       |        20 |         10 |     1.00 |      50 |",
      "| b       |       200 |         30 |     3.00 |       - |\n",
    ].join("\n"),
  );
});
