import { convert } from "pandoc-wasm";
import { expect, test } from "vitest";
import { applyFixes, lint } from "../src";

async function render(text: string, options = {}): Promise<string> {
  const { stdout, stderr } = await convert({ from: "markdown", to: "html", wrap: "none", ...options }, text, {});
  return stdout + stderr;
}

const REFERENCES = "---\nreferences:\n- id: leach\n---\n\n";

// A rule, a text that it reports, the text as it was meant, and what Pandoc makes only of the second.
test.each([
  ["swallowed-list-marker", "Bring:\n1. clay\n2. water\n", "Bring:\n\n1. clay\n2. water\n", /<ol/],
  ["unspaced-list-marker", "- clay\n-\\\n", "- clay\n- \\\n", /clay<\/li>/],
  ["empty-list-item", "- clay\n  -\n", "- clay\n", /<li>clay/],
  ["unspaced-heading", "##Wax\n", "## Wax\n", /<h2/],
  ["math-syntax", "$\\sqrt{x$\n", "$\\sqrt{x}$\n", /<msqrt>/],
  ["inline-math-line-break", "$\\\\alpha$\n", "$\\alpha$\n", /α/],
  ["blank-line-in-display-math", "$$\nw = 2\n\nh = 3\n$$\n", "$$\nw = 2\nh = 3\n$$\n", /<math/],
  ["crossref-as-link-target", "# A {#sec-a}\n\n[x](@sec-a)\n", "# A {#sec-a}\n\n[x](#sec-a)\n", /href="#sec-a"/],
  ["heading-eaten-attrs", "# A {.b} <!-- c -->\n", "# A {.b}\n", /class="b"/],
  ["heading-strip-comments-residue", "# A <!-- c --> {#b}\n", "# A {#b}\n", />A<\/h1>/],
  ["reversed-footnote-marker", "a[^wear gloves]\n", "a^[wear gloves]\n", /footnote-ref/],
  ["footnote-swallowed-by-bracket", "a^[b](c)\n", "a^[b] (c)\n", /footnote-ref/],
  ["footnote-swallowed-by-bracket", "a^[b][@c]\n", "a^[b] [@c]\n", /footnote-ref/],
  ["blank-line-in-inline-footnote", "a^[b [c](#)\n\nd]\n", "a^[b [c](#)\nd]\n", /footnote-ref/],
  ["footnote-ref-in-footnote-def", "[^a]\n\n[^a]: - x[^b]\n\n[^b]: y\n", "[^a] [^b]\n\n[^a]: x\n\n[^b]: y\n", /#fn2/],
  ["footnote-after-image", "![a](b){#c}\n^[d]\n", "![a^[d]](b){#c}\n", /<figure/],
  ["unspaced-citation", `${REFERENCES}So.@leach\n`, `${REFERENCES}So. @leach\n`, /citation/],
  ["malformed-citation", "a\\ [@ k]\n", "a\\ [@k]\n", /citation/],
  ["malformed-citation", "a @{k b\n", "a @{k} b\n", /citation/],
  ["malformed-citation", "a\\ [see @k, p. 3\n", "a\\ [see @k, p. 3]\n", /">\[see/],
  ["citation-nonbreaking-space", "> a\n> [-@k]\n", "> a\\ [-@k]\n", /a\u00a0/],
  ["unsupported-metadata-key", "---\na:\n- {{b}}\n---\n\nc\n", "---\na:\n- '{{b}}'\n---\n\nc\n", /<p>c/],
  ["unsupported-metadata-key", "---\na: &x [1]\n*x : b\n---\n\nc\n", "---\na: &x d\n*x : b\n---\n\nc\n", /<p>c/],
  ["html-unclosed-attribute", 'a <i class="b>c</i>\n', 'a <i class="b">c</i>\n', /<i class/],
  ["stray-fenced-div-markers", "a :::\n", "a\n", /^[^:]*$/],
  ["unclosed-container", "::: a\nb\n\nc\n", "::: a\nb\n:::\n\nc\n", /<\/div>\n<p>c/],
])("%s reports %j, which Pandoc does not read as meant", async (rule, faulty, meant, sign) => {
  const findingsIn = (text: string) => lint(text, { flavor: "quarto", select: [rule] });
  const options = { "html-math-method": { method: "mathml" } };
  expect(await render(faulty, options)).not.toMatch(sign);
  expect(await render(meant, options)).toMatch(sign);
  const findings = findingsIn(faulty);
  expect([findings.length, findingsIn(meant).length]).toEqual([1, 0]);
  if (findings[0]!.fix) expect(applyFixes(faulty, findings, { unsafe: true })).toBe(meant);
});

test("Pandoc reads a boolean where YAML 1.2 has a word", async () => {
  const text = "---\nglazed: off\n---\n";
  const fixed = applyFixes(text, lint(text, { flavor: "quarto", select: ["consumer-divergence"] }), { unsafe: true });
  expect(await render(text, { to: "json" })).toContain("MetaBool");
  expect(await render(fixed, { to: "json" })).toContain('"off"');
});

test.each([
  ["a TeX block above it", "\\clearpage\n::: a\n\n::: b\nc\n:::\n\n:::\n", /^<div class="a">\n<div class="b">/],
  ["values that go on without indentation", '---\na: "b\nc"\nd: [e,\nf]\n---\n\ng\n', /^<p>g/],
  ["a space in a destination", "[a](https://a.org/b c.pdf)\n", /href="https:\/\/a.org\/b%20c.pdf"/],
])("nothing is reported where Pandoc takes %s", async (_, text, sign) => {
  expect(await render(text)).toMatch(sign);
  expect(lint(text, { flavor: "pandoc" })).toEqual([]);
});

test.each([
  "$$\nw = 2\n\nh = 3\n$$\n",
  "$\\\\alpha$ [a](@b) [@ c] d^[e](f) g[^h i]\n",
  "# A {#b} <!-- c -->\n",
  "[^a]\n\n[^a]: x[^b]\n\n[^b]: y\n",
  "![a](https://a.org/b)[^c]\n\n[^c]: d\n",
  "---\n[a]: b\n---\n\nc :::\n",
  "Bring:\n- clay\n",
])("GitHub's reading of %j is not judged by Pandoc's", (text) => {
  const rulesIn = (flavor: "gfm" | "pandoc") => lint(text, { flavor, ignore: ["undefined-references"] });
  expect(rulesIn("pandoc")).not.toEqual([]);
  expect(rulesIn("gfm")).toEqual([]);
});
