// Takes the README's picture of the page.
import { fileURLToPath } from "node:url";
import { chromiumPath, startSite } from "./browser.js";

if (!chromiumPath) {
  console.error("Cannot take the picture: there is no chromium on the PATH.");
  process.exit(1);
}

const { url, browser, stop } = await startSite();
try {
  const page = await browser.newPage({ viewport: { width: 1160, height: 884 }, colorScheme: "light" });
  await page.goto(url);
  await page.getByRole("button", { name: "Left alone" }).click();
  await page.waitForSelector("[data-tag=generated]");
  await page.screenshot({ path: fileURLToPath(new URL("../picture.png", import.meta.url)) });
} finally {
  await stop();
}
