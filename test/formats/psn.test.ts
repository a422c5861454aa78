import { expect } from "chai";
import { Position, readGames, writeGames } from "../../src/index.js";
import { cleanGame, codesOf, example, lines, usiOf } from "../support.js";

const psn = (text) => cleanGame(text, { format: "psn" });

describe("PSN", () => {
  it("holds nested variations with their comments and marks", () => {
    const [variation] = cleanGame(example("variations.psn")).plies[4].variations;
    expect(usiOf(variation)).to.equal("2e2d 2c2d 2h2d 8e8f 8g8f P*8g");
    expect(variation.plies[0]).to.deep.include({ mark: "?", comments: ["One move too early."] });
    expect(usiOf(variation.plies[5].variations[0])).to.equal("8b8f P*2c");
  });

  for (const moves of [
    "P7g-7f P3c-3d P2g-2f",
    "1. P-7f 2. P-3d 3. P-2f",
    "1- P-7f\n2- P-3d\n3- P-2f",
    "1.P7f P3d 2.P2f",
    "1.P7f {a} 1...P3d 2.P2f ()",
  ]) {
    it(`reads ${JSON.stringify(moves)}`, () =>
      expect(usiOf(cleanGame(`[Sente "A"]\n${moves}`))).to.equal("7g7f 3c3d 2g2f"));
  }

  it("reads tags as they are really written", () => {
    const game = psn(
      lines('[Sente: "A"] [Gote: B"]', '[Comment "\0"]', '[Source "the "Weekly""]', '[Note "one\rtwo"]', "P7g-7f"),
    );
    expect(game.tags.map(({ value }) => value)).to.deep.equal(["A", "B", "", 'the "Weekly"', "one two"]);
  });

  it("reads line breaks, nested braces and endings in comments", () => {
    const game = psn("{One~two~~Three {four}} P7g-7f {Resigns} P3c-3d { Black resigned.~}");
    expect(game.comments).to.deep.equal(["One\ntwo", "Three {four}"]);
    expect(game.plies[0].comments).to.deep.equal(["Resigns"]);
    expect(game.ending).to.include({ kind: "resignation", winner: "white" });
  });

  it("reads times, numbered endings, marks and results", () => {
    const game = cleanGame(
      "1.P2g-2f  (00:01 / 00:00:01)\n2.P8c-8d $2 (01:05 / 00:01:05)\n3.Interrupt (00:02 / 00:00:03)",
    );
    expect(game.plies[1]).to.deep.include({ mark: "?", clock: { spent: 65, black: 1, white: 65 } });
    expect(game.ending.kind).to.equal("suspended");
    const results = ["1-0", "0 - 1", "1/2-1/2", "--Black Won--", "*"].map(
      (result) => psn(`P7g-7f ${result}`).info.result,
    );
    expect(results).to.deep.equal(["black", "white", "draw", "black", undefined]);
  });

  it("reads the numbered marks", () => {
    const marks = [1, 2, 3, 4, 5, 6, 18].map((code) => psn(`P7g-7f $${code}`).plies[0].mark);
    expect(marks).to.deep.equal(["!", "?", "!!", "??", "!?", "?!", "$18"]);
  });

  it("reads a result with any dash, among the moves and in its tag", () => {
    for (const text of ["P7g-7f 1－0", "P7g-7f １–０", '[Result "1－0"]\nP7g-7f'])
      expect(psn(text).info.result).to.equal("black");
  });

  it("reads handicaps by any of their names", () => {
    const names = {
      "rook+lance": "rook-lance",
      "Rook and Lance": "rook-lance",
      "four piece": "4-piece",
      "10 piece": "10-piece",
      "left 5": "left-5-piece",
    };
    for (const [name, handicap] of Object.entries(names))
      expect(cleanGame(`[Handicap "${name}"]\n1....P3c-3d 2.P7g-7f`).start).to.equal(Position.initial(handicap));
  });

  it("names the cause for an untagged handicap, and takes a start for that game alone", () => {
    const text = '[Event "1"]\nS3a-2b P7g-7f\n[Event "2"]\nP7g-7f P3c-3d';
    expect(codesOf(readGames(text))).to.deep.equal(["missing-handicap"]);
    expect(readGames(text, { start: "2-piece", strict: true }).games.map(usiOf)).to.deep.equal([
      "3a2b 7g7f",
      "7g7f 3c3d",
    ]);
  });

  it("reads a position that is set up in line", () => {
    expect(`${cleanGame("wK5a b+P5c bGH1 wPH15 $ G'5b").start}`).to.equal("4k4/9/4+P4/9/9/9/9/9/9 b G15p 1");
  });

  it("confines a junk variation to itself", () => {
    const result = readGames('[Event "1"]\nP7g-7f ( 9a-9a 9a-9a ) P3c-3d');
    expect([usiOf(result.games[0]), ...codesOf(result)]).to.deep.equal(["7g7f 3c3d", "unreadable-move"]);
  });

  it("keeps prose around the game from becoming moves", () => {
    const game = cleanGame(
      lines(
        "Dear all,",
        "1. First the news.",
        '[Sente "A"]',
        "1.P7g-7f 2.P3c-3d 3.P2g-2f 1-0",
        "Later P8d was found.",
        "Regards",
      ),
    );
    expect(usiOf(game)).to.equal("7g7f 3c3d 2g2f");
    expect(game.plies[2].comments.join()).to.include("Later P8d was found.");
  });
});

describe("the paired layout", () => {
  const text = lines(
    "# Two lessons.", "# ------", "# Club match, 1-st game, 15-th May 1990.", "#", "# Black: A (1-dan); White: B.",
    "1.P2f P3d(3)2.P7f (19) P4d(5)!?", "[ Or 2... P8d", "  3.P2e. ]", "3.P2e(A)", "3... B3c (adjourned) 4. S4h", "4. ... R4b 5.Resigns(2)",
    "# (A) 3.P2e", "#     Early.", "# Time black: 0.19; time white: 0.08.", "# ------", "# Black: B; White: A", "1.P7f P3d 0-1",
  ); // prettier-ignore

  it("brings names, comments, times and results to the game", () => {
    const { games, diagnostics, format } = readGames(text);
    expect([format, diagnostics]).to.deep.equal(["paired", []]);
    expect(games.map(usiOf)).to.deep.equal(["2g2f 3c3d 7g7f 4c4d 2f2e 2b3c 3i4h 8b4b", "7g7f 3c3d"]);
    expect(games[0].info).to.deep.equal({
      black: "A (1-dan)",
      white: "B",
      event: "Club match, 1-st game, 15-th May 1990",
      date: "15-th May 1990",
      result: "white",
    });
    expect(games[0].plies[3]).to.deep.include({
      mark: "!?",
      clock: { spent: 300, black: 1140, white: 480 },
      comments: ["Or 2... P8d\n3.P2e."],
    });
    expect(games[0].plies[4].comments).to.deep.equal(["(A) 3.P2e\nEarly."]);
    expect(games[0].tags.at(-1).value).to.include("0.19");
    expect(games[1].info).to.include({ black: "B", result: "white" });
  });

  it("takes a title from below the dashed line, and never the signature above it", () => {
    const signed = ["# The archivist, 1-st May 1991.", "# ------"];
    const game = cleanGame(lines(...signed, "# Black: A; White: B", "1.P7f P3d 2.P2f P8d"));
    expect(game.tags.map(({ name }) => name)).to.deep.equal(["Black", "White"]);
    expect(game.comments).to.deep.equal(["The archivist, 1-st May 1991."]);
    const nameless = lines(...signed, "# Club final.", "1.P7f P3d 2.P2f P8d", "# Time used, black: 0:38, white 0:35.");
    expect(cleanGame(nameless).tags.map(({ value }) => value)).to.deep.equal([
      "Club final",
      "black: 0:38, white 0:35.",
    ]);
  });

  it("reads a game with a comment after nearly every move, and no names", () => {
    expect(
      usiOf(
        cleanGame(
          lines("1.P-7f", "[ One. ]", "1....  P-8d", '[ The "rook" pawn. ]', "2.S-6h", "[ Two. ]", "2....  P-3d"),
        ),
      ),
    ).to.equal("7g7f 8c8d 7i6h 3c3d");
  });
});

describe("what we write as PSN and PGN", () => {
  it("is detected when a variation opens with a comment", () =>
    expect(cleanGame("1.P7f 2.P3d ({Or else} 2.P8d) 3.P2f").plies[1].variations[0].comments).to.deep.equal([
      "Or else",
    ]));

  it("is detected as PGN when a comment comes first, and the moves might be chess", () => {
    const { text } = writeGames(cleanGame("{At once.} 1.K-5h"), "pgn");
    expect(usiOf(cleanGame(text))).to.equal("5i5h");
  });

  it("gains no comment from the * after an ending", () => {
    const { text } = writeGames(cleanGame("1.P7f Interrupt"), "pgn");
    expect([text.endsWith("*\n"), cleanGame(text).plies[0].comments]).to.deep.equal([true, []]);
  });
});

describe("a text that only looks like PGN of shogi", () => {
  it("is told by its moves where its variant is Standard", () => {
    expect(usiOf(cleanGame('[Variant "Standard"]\n\n1. Pc4 Pg6'))).to.equal("7g7f 3c3d");
    expect(readGames('[Variant "Standard"]\n\n1. e4 e5').diagnostics[0].message).to.include("chess");
  });

  it("is refused if it is a PDF", () =>
    expect(readGames("%PDF-1.3\n1. Pc4 Pg6").diagnostics[0].message).to.include("a PDF file"));
});
