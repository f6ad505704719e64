import { beforeEach, expect, test, vi } from "vitest";
import { Reporter } from "../src/terminal/reporter";
import { isTerminal, print } from "../src/terminal/streams";

vi.mock("../src/terminal/streams");

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  vi.mocked(print).mockClear();
});

function screenOfRun(millisecondsPerFile: number, isQuiet: boolean, hasTerminal: boolean): string {
  vi.mocked(isTerminal).mockReturnValue(hasTerminal);
  const reporter = new Reporter("never", isQuiet);
  for (const done of [1, 2, 3]) {
    vi.advanceTimersByTime(millisecondsPerFile);
    if (done === 2) reporter.result("diff\n");
    reporter.progress(done, 3);
  }
  const writes = vi.mocked(print).mock.calls.map(([, data]) => data);
  return writes.join("").replaceAll("\r\x1b[K", "<clear>");
}

test("a long run on a terminal keeps one line, and clears it for results and at the end", () => {
  expect(screenOfRun(1000, false, true)).toBe("<clear>1 of 3 files<clear>diff\n<clear>2 of 3 files<clear>");
});

test.each([
  ["short", 10, false, true],
  ["quiet", 1000, true, true],
  ["piped", 1000, false, false],
])("a %s run shows no progress", (_, millisecondsPerFile, isQuiet, hasTerminal) => {
  expect(screenOfRun(millisecondsPerFile, isQuiet, hasTerminal)).toBe("diff\n");
});
