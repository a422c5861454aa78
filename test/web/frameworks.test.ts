import { expect } from "chai";
import { buildSync } from "esbuild";
import { useBrowser } from "./browser.js";

const RECORD = "1.P7f 2.P3d 3.P2f";

/** An app's script, bundled from the built package as a bundler would for a browser. */
const bundled = (contents) =>
  buildSync({
    stdin: { contents: `import "kifugram/viewer";\n${contents}`, resolveDir: "." },
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    write: false,
  }).outputFiles[0].text;

describe("the elements in an app", () => {
  const browser = useBrowser();

  async function open(body, script, policy = "default-src 'self'") {
    const { page } = browser;
    const html = `<!doctype html><meta charset=utf-8><div id=app>${body}</div><script src="app.js"></script>`;
    await page.route("**/*", (route) =>
      route.request().url().endsWith("app.js")
        ? route.fulfill({ body: bundled(script), contentType: "text/javascript" })
        : route.fulfill({ body: html, contentType: "text/html", headers: { "content-security-policy": policy } }),
    );
    await page.goto("http://127.0.0.1/");
    await page.getByRole("img").waitFor();
    return page;
  }
  const plyOf = (page) => page.locator("kifugram-game").evaluate((element) => element.ply);

  it("opens at its ply in React, and tells of each step", async () => {
    const page = await open(
      "",
      `import { createElement } from "react";
      import { createRoot } from "react-dom/client";
      const props = { ply: "2", "onkifugram-step": ({ detail }) => (document.title = detail.ply) };
      createRoot(document.getElementById("app")).render(createElement("kifugram-game", props, "${RECORD}"));`,
    );
    expect(await plyOf(page)).to.equal(2);
    await page.locator("kifugram-game").evaluate((element) => (element.ply = 3));
    expect(await page.title()).to.equal("3");
  });

  it("stays in a variation when React holds the ply as its state", async () => {
    const page = await open(
      "",
      `import { createElement, useState } from "react";
      import { createRoot } from "react-dom/client";
      function App() {
        const [{ ply, move }, setStep] = useState({ ply: 1 });
        const props = { ply, title: move?.usi, "onkifugram-step": ({ detail }) => setStep(detail) };
        return createElement("kifugram-game", props, "1.P7f 2.P3d (2.P8d 3.S6h) 3.P2f");
      }
      createRoot(document.getElementById("app")).render(createElement(App));`,
    );
    for (const key of ["ArrowRight", "ArrowDown", "ArrowRight"]) await page.locator(".frame").press(key);
    await page.locator("kifugram-game[title='7i6h']").waitFor();
    expect(await page.locator("kifugram-game").evaluate(({ position }) => position.pieceAt("6h").kind)).to.equal("S");
  });

  it("opens at its ply in Vue, with a game as a property", async () => {
    const page = await open(
      "",
      `import { createApp, h } from "vue";
      import { readGames } from "kifugram";
      const [game] = readGames("${RECORD}").games;
      createApp({ render: () => h("kifugram-game", { ply: "2", game }) }).mount("#app");`,
    );
    expect(await plyOf(page)).to.equal(2);
  });

  it("keeps its style under a strict policy with Trusted Types", async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    const page = await open(`<kifugram-game ply="2">${RECORD}</kifugram-game>`, "", policy);
    expect(await plyOf(page)).to.equal(2);
    expect(await page.locator("kifugram-game").evaluate((element) => getComputedStyle(element).display)).to.equal(
      "block",
    );
  });

  it("lets a reader solve a problem, with a wrong move, a hint and a promotion", async () => {
    const page = await open("<kifugram-game>1. Black: P5c, L5i In hand: G\nWhite: K5a</kifugram-game>", "");
    const press = (name) => page.getByRole("button", { name }).click();
    await press(/^5c/);
    await press(/^5b/);
    await press(/^Promote$/);
    await page.getByText(/Mate\.|No: /).waitFor();
    await press(/again/);
    await press(/^gold in hand/);
    await press(/^4b/);
    await page.getByText(/No: .*K/).waitFor();
    await press("Try again");
    await press("Hint");
    await page.getByText("Drop a gold.").waitFor();
    await page.getByRole("button", { name: /^5b/ }).press("Enter");
    await page.getByText("Mate. Well done!").waitFor();
  });

  it("steps along a line that a comment quotes, and back to the game", async () => {
    const page = await open('<kifugram-game ply="3">1.P7f 2.P3d 3.P2f {Or 3.Bx2b+ Sx2b.} 4.P8d</kifugram-game>', "");
    const position = () => page.locator("kifugram-game").evaluate((element) => `${element.position}`);
    const home = await position();
    await page.locator(".notes").getByText("Bx2b+", { exact: true }).click();
    expect(await position()).to.include(" w B ");
    await page.keyboard.press("ArrowRight");
    expect(await position()).to.include(" b Bb ");
    await page.keyboard.press("Escape");
    expect(await position()).to.equal(home);
  });
});
