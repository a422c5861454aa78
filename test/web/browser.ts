import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = [
  process.env.CHROMIUM ?? "",
  ...onPath,
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
].find(existsSync);

/** Gives a suite a fresh page for each test, and fails a test whose page throws. */
export function useBrowser() {
  const current = { page: undefined };
  let [browser, errors] = [undefined, []];
  before(async function () {
    if (!executablePath && process.env.REQUIRE_BROWSER) throw new Error("Chromium is required, and was not found");
    if (!executablePath) {
      console.log("\n  Skipped the browser tests: no Chromium was found. Set CHROMIUM to its path.");
      this.skip();
    }
    browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
    });
  });
  beforeEach(async () => {
    current.page = await browser.newPage();
    current.page.setDefaultTimeout(20_000);
    errors = [];
    current.page.on("pageerror", (error) => errors.push(error.message));
  });
  afterEach(async () => {
    await current.page.close();
    expect(errors).to.deep.equal([]);
  });
  after(() => browser?.close());
  return current;
}
