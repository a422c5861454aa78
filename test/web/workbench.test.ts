import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { extractText } from "unpdf";
import { randomGames } from "../../scripts/seeded-games.js";
import { writeGames } from "../../src/index.js";
import { encode } from "../../src/text/encode.js";
import { CLI, example } from "../support.js";
import { useBrowser } from "./browser.js";

describe("the workbench", () => {
  const browser = useBrowser();
  let [server, address, page, requests] = [];

  before(async () => {
    server = spawn(process.execPath, [CLI, "workbench", "--port", "0"]);
    [address] = `${await once(server.stdout, "data")}`.match(/http:\/\/127\.0\.0\.1:\d+\//);
  });
  after(() => server?.kill());
  beforeEach(async () => {
    [page, requests] = [browser.page, []];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(address);
  });

  const status = (text) => page.locator("#status", { hasText: text }).waitFor();
  const drop = (bytes) =>
    page.locator(".cm-content").evaluate((target, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], "dropped.kif"));
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, Buffer.from(bytes).toString("base64"));

  async function download(format) {
    await page.getByLabel("Format to download").selectOption(format);
    const [file] = await Promise.all([page.waitForEvent("download"), page.locator("#download").click()]);
    return readFileSync(await file.path());
  }

  it("serves its own files and no others", async () => {
    expect((await fetch(`${address}..%2f..%2fpackage.json`)).status).to.equal(404);
  });

  for (const encoding of ["shift_jis", "utf-16le"]) {
    it(`reads a dropped file in ${encoding}`, async () => {
      await drop(encode(example("handicap.kif"), encoding));
      await status(`kif · ${encoding} · 1 game · 0 errors`);
      await page.locator(".title", { hasText: "駒落ちの練習" }).waitFor();
    });
  }

  it("underlines faults, and mends one with a click", async () => {
    await page.getByLabel("Examples").selectOption("A score with typos");
    await status("2 errors");
    expect(await page.locator(".cm-lintRange-error").allInnerTexts()).to.deep.equal(["G-5h", "B8h-7j"]);
    await page.getByLabel("Fix line 8").click();
    await status("1 error");
    await page.getByText("Fix all").click();
    await status("0 errors");
    expect(await page.locator(".cm-content").innerText())
      .to.include("3.G4i-5h")
      .and.include("7.B8h-7g");
  });

  it("follows the cursor, and shows the tokens and the tree", async () => {
    await page.getByLabel("Examples").selectOption("An annotated score");
    await status("1 game");
    await page.locator(".cm-line", { hasText: "The natural way" }).click();
    await page.locator(".notes", { hasText: "6. S7a-6b?" }).waitFor();
    await page.getByRole("tab", { name: "Tokens and tree" }).click();
    await page.locator("#tree", { hasText: "entry › move" }).waitFor();
    expect(await page.locator("#tokens").innerText()).to.match(/MOVE +"P7g-7f"/);
  });

  it("downloads every format, loads the PDF code only for a PDF, and asks no other host", async () => {
    await page.getByLabel("Examples").selectOption("Mating problems");
    await status("12 games");
    expect(`${await download("sfen")}`.split("\n")).to.have.length(13);
    const before = requests.length;
    expect((await extractText(new Uint8Array(await download("pdf")))).text[1]).to.include("No. 6");
    expect(requests.length).to.be.above(before);
    for (const format of await page
      .locator("#formats option")
      .evaluateAll((options) => options.map(({ value }) => value))) {
      // Chromium drops downloads that come more than ten a second.
      await page.waitForTimeout(150);
      expect(await download(format), format).to.have.length.above(300);
    }
    expect(requests.filter((url) => !url.includes(address))).to.deep.equal([]);
  });

  it("prints Japanese in a PDF, and fetches the font only for that", async () => {
    const hasFont = () => requests.some((url) => url.endsWith(".ttf"));
    await page.getByLabel("Examples").selectOption("An annotated score");
    await status("1 game");
    await download("pdf");
    expect(hasFont()).to.equal(false);
    await drop(encode(example("handicap.kif"), "utf-8"));
    await status("kif");
    expect((await extractText(new Uint8Array(await download("pdf")))).text[0]).to.include("駒落ちの練習");
    expect(hasFont()).to.equal(true);
  });

  it("reads a 2 MB archive in a worker", async () => {
    await drop(encode(`${writeGames(randomGames(1, 10), "psn").text}\n`.repeat(170), "utf-8"));
    await status("1700 games · 0 errors");
    await page.locator("#games").selectOption({ index: 1699 });
    expect(page.workers()).to.have.length(1);
  });
});
