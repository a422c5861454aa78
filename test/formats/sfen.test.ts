import { expect } from "chai";
import { NotationError, Sfen, readGames } from "../../src/index.js";
import { START, cleanGame, codesOf, lines, usiOf } from "../support.js";

describe("SFEN", () => {
  const board = "7r1/6B1p/6Bsk/9/7P1/9/9/9/9";
  const forms = {
    [`${board} B 2S`]: `${board} b 2S 1`,
    [`${board} W -`]: `${board} w - 1`,
    [`position sfen ${board} w PSPpbpb 7\r\n`]: `${board} w S2P2b2p 7`,
    [`${board}_b_1G2b2g_1`]: `${board} b G2b2g 1`,
    "TUMAHD3/9/9/9/9/9/9/9/9 b b": "+P+L+N+S+B+R3/9/9/9/9/9/9/9/9 b b 1",
  };
  for (const [text, canonical] of Object.entries(forms))
    it(`reads ${text.trim()}`, () => expect(Sfen.format(Sfen.parse(text))).to.equal(canonical));

  const faults = {
    "7r1/6B1p/6Bs/9/7P1/9/9/9/9 b -": "1:10: rank c has 8 squares, not 9",
    "9/9/9 b -": "3 ranks",
    "7r1/6X1p/6Bsk/9/7P1/9/9/9/9 b -": 'rank b has "X"',
    "+K8/9/9/9/9/9/9/9/9 b -": "cannot be promoted",
    [`${board} x -`]: "side to move",
    [`${board} b`]: "hands",
    [`${board} b K`]: "hands",
    [`${board} b - 1 moves`]: "more than a position",
    "": "missing",
  };
  for (const [text, message] of Object.entries(faults))
    it(`refuses "${text}"`, () => expect(() => Sfen.parse(text)).to.throw(NotationError, message));

  it("never throws from safeParse", () => {
    expect([undefined, null, 7, {}, "9".repeat(1e6)].map((value) => Sfen.safeParse(value))).to.deep.equal(
      new Array(5).fill(undefined),
    );
  });

  it("reads a file of positions as games, and spares the lines after a bad one", () => {
    const result = readGames(lines("My positions", START, `${board} b`, `${board} B 2S`));
    expect([result.format, ...codesOf(result)]).to.deep.equal(["sfen", "bad-position"]);
    expect(result.games.map((game) => `${game.start}`)).to.deep.equal([START, `${board} b 2S 1`]);
  });
});

describe("USI", () => {
  for (const opening of [
    "position startpos moves",
    "startpos moves",
    "moves",
    "",
    `sfen ${START} moves`,
    `${START} moves`,
  ]) {
    it(`reads moves after "${opening}"`, () => {
      const game = cleanGame(`${opening} 7g7f 3c3d 8h2b+ 3a2b B*4e resign`);
      expect(usiOf(game)).to.equal("7g7f 3c3d 8h2b+ 3a2b B*4e");
      expect(game.ending).to.include({ kind: "resignation", winner: "black" });
    });
  }

  it("reads hands that look like a move", () => {
    expect(cleanGame("position sfen 4k4/9/9/9/9/9/9/9/4K4 b 2b2g 1 moves 5i5h").start.hands.white).to.include({
      B: 2,
      G: 2,
    });
  });
});
