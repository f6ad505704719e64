import { describe, expect, test } from "vitest";
import { check, shrink } from "../src/check";
import { generate } from "../src/generate";
import { oracleFor } from "../src/oracles";
import { hasRenderer } from "./installed";
import { REGRESSIONS } from "./regressions";

const DOCUMENTS = { commonmark: 500, gfm: 500, mdx: 60, mkdocs: 30, pandoc: 60, rmarkdown: 20 };

describe.each(Object.entries(DOCUMENTS))("%s", (flavor, count) => {
  async function faultsOf(samples, { skip }) {
    if (!hasRenderer(flavor)) skip("Its renderer is not installed; see fuzz/README.md");
    const oracle = await oracleFor(flavor);
    const faults = [];
    for (const sample of samples) {
      const fault = await check(sample, oracle);
      if (fault) faults.push({ fault, ...(await shrink(sample, fault, oracle)) });
    }
    oracle.close?.();
    return faults;
  }

  test(`${count} generated documents keep the promises`, async (context) => {
    const samples = Array.from({ length: count }, (_, seed) => generate(seed + 500_000, flavor));
    expect(await faultsOf(samples, context)).toEqual([]);
  });

  test.runIf(flavor in REGRESSIONS)("so do the shrunk ones that once did not", async (context) => {
    const settings = [1, 20, 80].flatMap((lineWidth) =>
      ["reflow", "preserve"].map((wrap) => ({ flavor, lineWidth, format: { wrap } })),
    );
    const samples = REGRESSIONS[flavor].flatMap((text) => settings.map((options) => ({ text, options })));
    expect(await faultsOf(samples, context)).toEqual([]);
  });
});

test.for(["gfm", "mkdocs", "myst", "hugo", "jekyll"])(
  "the renderer of %s tells texts apart",
  async (flavor, { skip }) => {
    if (!hasRenderer(flavor)) skip("Its renderer is not installed; see fuzz/README.md");
    const oracle = await oracleFor(flavor);
    const [spaced, broken, stressed] = await Promise.all(
      ["a b\n", "a\nb\n", "a *b*\n"].map((text) => oracle.read(text)),
    );
    oracle.close?.();
    expect(broken).toBe(spaced);
    expect(stressed).toContain("<em>b</em>");
  },
);

test("a change that the renderer sees is a fault, and is shrunk", async () => {
  const oracle = { read: async (text) => String(text.includes("_b_")) };
  const sample = { text: "# Title\n\nSome _b_ text.\n", options: { flavor: "gfm" } };
  expect(await check(sample, oracle)).toBe("rendering");
  expect((await shrink(sample, "rendering", oracle)).text).toBe("_b_\n");
});
