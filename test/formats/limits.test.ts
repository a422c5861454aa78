import { expect } from "chai";
import { readGames, writeGames } from "../../src/index.js";
import { cleanGame, codesOf, kifugram, scratch, usiOf } from "../support.js";

const NEXT = '\n[Event "Next"]\nP7g-7f\n';
const smallHeap = (text, ...flags) =>
  kifugram(["check", `${scratch({ in: text })}/in`, ...flags], { node: ["--max-old-space-size=200"] });
const nested = (depth) => `[Event "Deep"]\nP7g-7f ${"(P2g-2f ".repeat(depth)}${")".repeat(depth)}`;

describe("limits", () => {
  const floods = {
    "100,000 open parentheses": () => `[Event "1"]\nP7g-7f ${"(".repeat(100_000)}${NEXT}`,
    "200,000 junk moves": () => `[Event "1"]\nP7g-7f P3c-3d P2g-2f ${"P9z-9z ".repeat(200_000)}${NEXT}`,
    "200,000 junk moves in a variation": () =>
      `[Event "1"]\nP7g-7f P3c-3d P2g-2f (${"P9z-9z ".repeat(200_000)})${NEXT}`,
    "200,000 junk lines of a score": () =>
      `${"2.P9z-9z 00:00:00 00:00:00\n".repeat(200_000)}[Event "Next"]\n1.P7g-7f\n`,
    "400,000 junk moves in USI": () =>
      `position startpos moves ${"9z9z ".repeat(390_000)}\nposition startpos moves 7g7f\n`,
    "a flood of JSON": () => `{"version":1,"plies":[${"[],".repeat(600_000)}[]]}\n{"version":1,"plies":[]}\n`,
  };
  for (const [name, make] of Object.entries(floods)) {
    it(`refuse ${name} within a 200 MB heap, and read the next game`, () => {
      const { status, stdout, stderr } = smallHeap(make());
      expect(status, stderr).to.equal(1);
      expect(stdout.match(/error\[[\w-]+/g)).to.deep.equal(["error[limit-exceeded"]);
      expect(stderr).to.match(/^1 game read/);
    });
  }

  it("refuse a 100 MB line within a 200 MB heap, and keep the games before it", () => {
    const { status, stdout, stderr } = smallHeap(`${NEXT}{${"x".repeat(1e8)}`);
    expect([status, stdout.match(/:\d+:\d+: error.*/)[0]]).to.deep.equal([
      1,
      ":4:1: error[limit-exceeded]: a line is longer than 2,000,000 characters",
    ]);
    expect(stderr).to.match(/^1 game read/);
  });

  it("let variations nest to the stated depth, in every format that has them", () => {
    const game = cleanGame(nested(200));
    for (const format of ["psn", "json", "jkf"])
      expect(usiOf(cleanGame(writeGames([game], format).text))).to.equal("7g7f");
    expect(codesOf(readGames(nested(201)))).to.deep.equal(["limit-exceeded"]);
  });

  it("cap the diagnostics of a game, and say so", () => {
    const { diagnostics } = readGames(
      `[Event "1"]\nP7g-7f ${Array.from({ length: 300 }, (_, index) => `Z${index}`).join(" ")}`,
      { format: "psn" },
    );
    expect(diagnostics).to.have.length(101);
    expect(diagnostics.at(-1).code).to.equal("limit-exceeded");
  });
});
