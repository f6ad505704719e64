import { availableParallelism } from "node:os";
import { expect, test, vi } from "vitest";
import { threadsThatPay } from "../src/run/thread-count";

vi.mock("node:os");

test.each([
  ["just begun", 8, 50, 0.001, 1],
  ["nearly done", 8, 5000, 0.9, 1],
  ["warming up on two cores", 2, 200, 0.01, 1],
  ["warming up on eight cores", 8, 200, 0.01, 4],
  ["warm and long", 2, 1000, 0.1, 2],
  ["warm, with three seconds to go", 8, 1000, 0.25, 3],
])("a run that is %s", (_, cores, elapsedMs, shareDone, threads) => {
  vi.mocked(availableParallelism).mockReturnValue(cores);
  expect(threadsThatPay(elapsedMs, shareDone)).toBe(threads);
});
