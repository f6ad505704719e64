import { format } from "@mdfix/cli";
import { FLAVORS } from "@mdfix/core/internal";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { chromiumPath, startSite } from "../scripts/browser";
import { EXAMPLES } from "../src/examples";
import { optionsOf } from "../src/state";

if (!chromiumPath) console.warn("Skipping the playground's browser tests: there is no chromium on the PATH.");

describe.skipIf(!chromiumPath)("in Chromium", () => {
  let site, context, page, requests, errors;

  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  const result = async () =>
    (await page.locator(".row:not(.removed)").allTextContents()).map((line) => `${line}\n`).join("");
  const source = () => page.inputValue("#source");
  const press = (name) => page.getByRole("button", { name }).click();
  const repair = (name) => press(/^Repairs/).then(() => page.getByLabel(name, { exact: true }).check());
  const valuesOf = (menu) => page.$$eval(`${menu} option`, (options) => options.map(({ value }) => value));
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  beforeAll(async () => void (site = await startSite()), 180_000);
  afterAll(() => site?.stop(), 60_000);

  beforeEach(async () => {
    [requests, errors] = [[], []];
    context = await site.browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page = await context.newPage();
    await page.goto(site.url);
    await page.waitForSelector(".row.added");
  }, 60_000);

  afterEach(async () => {
    await context.close();
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  }, 60_000);

  test("each example gives what the library gives", async () => {
    for (const [title, example] of Object.entries(EXAMPLES)) {
      await page.locator("#examples").getByText(title).click();
      await eventually(result).toBe(format(example.text, optionsOf(example)));
      expect(await source()).toBe(example.text);
    }
  });

  test("changes are marked, old lines show on request, and the result is copied bare", async () => {
    await page.fill("#source", "Same\n\n* item\n");
    await eventually(result).toBe("Same\n\n- item\n");
    expect(await page.locator("ins").allTextContents()).toEqual(["-"]);
    expect(await page.isVisible("del")).toBe(false);
    await page.getByLabel("Old lines").check();
    expect(await page.isVisible("del")).toBe(true);
    await press("Copy result");
    await eventually(clipboard).toBe("Same\n\n- item\n");
  });

  test("each control takes effect", async () => {
    await page.fill("#source", "One two. Three...\n\n$$x$$\n");
    await page.fill("#width", "5");
    await eventually(result).toBe("One\ntwo.\nThree...\n\n$$x$$\n");
    await page.selectOption("#wrap", "sentence");
    await eventually(result).toBe("One two.\nThree...\n\n$$x$$\n");
    await repair("ellipsis");
    await eventually(result).toBe("One two.\nThree…\n\n$$x$$\n");
    await page.selectOption("#flavor", "pandoc");
    await eventually(result).toBe("One two.\nThree…\n\n$$\nx\n$$\n");
  });

  test("the menu has every flavor, and each is the one that formats", async () => {
    const text = "_a_\n% b\n\n# _c_\n\n$$x$$\n\n* d\n    * e\n\n{f\ng}\n\nh | i\nj\n";
    expect(await valuesOf("#flavor")).toEqual(FLAVORS);
    await page.fill("#source", text);
    for (const flavor of FLAVORS) {
      await page.selectOption("#flavor", flavor);
      await eventually(result).toBe(format(text, { flavor }));
    }
    expect(new Set(FLAVORS.map((flavor) => format(text, { flavor }))).size).toBeGreaterThan(4);
  });

  test("each wrap mode gives its own lines", async () => {
    const text = "Sow the leeks in March. Thin\nthem in May, and water them well in June.\nLift\nthem.\n";
    await page.fill("#source", text);
    await page.fill("#width", "30");
    const results = new Set();
    for (const wrap of await valuesOf("#wrap")) {
      await page.selectOption("#wrap", wrap);
      await eventually(result).toBe(format(text, { lineWidth: 30, format: { wrap } }));
      results.add(await result());
    }
    expect(results.size).toBe(7);
  });

  test("the house style takes effect, is counted, and is copied as a settings file", async () => {
    await page.fill("#source", "A\n=\n\n- *b*\n");
    await press("House style");
    await page.selectOption("[name=bullet]", "+");
    await page.selectOption("[name=emphasis]", "_");
    await page.selectOption("[name=heading-style]", "preserve");
    await eventually(result).toBe("A\n=\n\n+ _b_\n");
    await page.selectOption("[name=heading-style]", { label: "atx" });
    await eventually(result).toBe("# A\n\n+ _b_\n");
    expect(await page.textContent("#style-count")).toBe("2");
    await press("mdfix.toml");
    expect(await page.isVisible("#style-panel")).toBe(false);
    await press("Copy settings");
    await eventually(clipboard).toBe('line-width = 60\n\n[format]\nbullet = "+"\nemphasis = "_"\n');
  });

  test("lines that were left alone are marked, and the list leads to them", async () => {
    await page.fill("#source", `${"* a\n".repeat(100)}\n<!-- toc -->\n*  b\n<!-- tocstop -->\n`);
    await eventually(() => page.locator(".kept").allTextContents()).toEqual([
      "<!-- toc -->",
      "*  b",
      "<!-- tocstop -->",
    ]);
    expect(await page.getAttribute(".kept", "data-tag")).toBe("generated");
    expect(await page.textContent("#kept-count")).toBe("3 lines of the result");
    await press(/^102–104.*Another program/);
    const pane = await page.locator("#result").boundingBox();
    const row = await page.locator(".chosen").last().boundingBox();
    expect(row.y).toBeGreaterThan(pane.y);
    expect(row.y).toBeLessThan(pane.y + pane.height);
    await page.fill("#source", "Plain\n");
    await eventually(() => page.textContent("#kept-count")).toBe("None");
    expect(await page.locator(".kept, #kept li").count()).toBe(0);
  });

  test("an invalid width gives way to the default", async () => {
    await page.fill("#width", "0");
    await page.fill("#source", "a\nb\n");
    await eventually(result).toBe("a b\n");
    expect(await page.inputValue("#width")).toBe("80");
  });

  test("findings and warnings jump to their line", async () => {
    const selected = () => page.$eval("#source", (box) => box.value.slice(box.selectionStart, box.selectionEnd));
    await repair("headings");
    await page.fill("#source", `${"😀 text\n\n".repeat(100)}See [^gone].\n\n#todo\n${"\ntext\n".repeat(100)}`);
    await press(/^201:5.*gone/);
    expect(await selected()).toBe("[^gone]");
    const { scrollTop, height } = await page.$eval("#source", (box) => ({
      scrollTop: box.scrollTop,
      height: box.clientHeight,
    }));
    expect(200 * 20 - scrollTop).toBeGreaterThan(0);
    expect(201 * 20 - scrollTop).toBeLessThan(height);
    await eventually(() => page.$eval("#gutter", (gutter) => gutter.scrollTop)).toBe(scrollTop);
    await press(/ambiguous-heading/);
    expect(await selected()).toBe("#todo");
  });

  test("a copied link restores the text and the settings", async () => {
    await page.fill("#source", "Größe 😀 & #1... Next.\n");
    await page.selectOption("#flavor", "quarto");
    await page.selectOption("#wrap", "sentence");
    await page.fill("#width", "33");
    await repair("ellipsis");
    await press("House style");
    await page.selectOption("[name=bullet]", "+");
    await press("Copy link");
    await page.getByRole("button", { name: "Copied" }).waitFor();
    const link = await clipboard();
    page = await context.newPage();
    await page.goto(link);
    await eventually(result).toBe("Größe 😀 & #1…\nNext.\n");
    expect([await page.inputValue("#flavor"), await page.inputValue("#width")]).toEqual(["quarto", "33"]);
    expect(await page.inputValue("[name=bullet]")).toBe("+");
    expect(await page.isVisible("#repairs-panel")).toBe(true);
  });

  test("Back returns from an example to the visitor's text", async () => {
    await page.fill("#source", "Mine\n");
    await press("MkDocs");
    await eventually(source).toContain("Installing");
    await page.goBack();
    await eventually(source).toBe("Mine\n");
  });

  test("a damaged link says so", async () => {
    await page.goto(`${site.url}#text=eJwLyU`);
    await eventually(() => page.textContent("#problem")).toContain("damaged");
  });

  test("HTML stays text, and typing makes no request", async () => {
    const text = '<img src="picture.png" onerror="document.title = 1">\n\n[a][<b>bold</b>]\n';
    const requestCount = requests.length;
    await page.fill("#source", text);
    await eventually(result).toBe(text);
    expect(await page.textContent("#findings")).toContain("<b>bold</b>");
    expect(await page.textContent(".kept")).toContain("<img");
    expect(await page.locator("main img, main b").count()).toBe(0);
    expect(requests.slice(requestCount)).toEqual([]);
  });

  test("on a phone the panes stack, and the page does not scroll sideways", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    await press("House style");
    const [above, below] = [await page.locator("#source").boundingBox(), await page.locator("#result").boundingBox()];
    expect(below.y).toBeGreaterThan(above.y + above.height);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  });
});
