import type { TerminalNode } from "antlr4ng";
import { FenParser, type FenContext } from "../../generated/FenParser.js";
import { FenTable } from "../../generated/FenTable.js";
import { FenVisitor } from "../../generated/FenVisitor.js";
import { Grammar, Mismatch, parseText } from "../syntax/grammar.js";
import { parseOrThrow } from "../syntax/notation.js";
import { Report } from "../syntax/report.js";
import { plural, quote } from "../syntax/terminal-text.js";
import { spanOf, wordOf, type Word } from "../syntax/tokens.js";
import { captorsOf, inColour, isWhite, rightIsPossible, victimOf, type ChessState } from "./chess.js";
import { MAX_BYTES, boardText, type FeenDialect } from "./fields.js";

const grammar = new Grammar(FenParser, FenTable);
const FILES = "abcdefgh";
const EXPECTED: Record<string, string> = {
  board: "a rank of pieces (PNBRQK) and digits",
  fen: "the side to move, w or b,",
  castling: "the castling rights, such as KQkq or -,",
  enPassant: "the en-passant square, or -,",
};

interface Fen extends ChessState {
  castlingField: Word;
  targetField: Word;
  extra: string[];
}

class FenReader extends FenVisitor<Fen | undefined> {
  constructor(private readonly report: Report) {
    super();
  }

  override visitFen(tree: FenContext): Fen | undefined {
    const words = tree.board().children.map((child) => wordOf((child as TerminalNode).symbol));
    const ranks = words.map(({ text }) =>
      [...text.replace("/", "")].flatMap((each) => (each > "9" ? [each] : new Array(+each).fill(undefined))),
    );
    const odd = ranks.findIndex((rank, index) => rank.length !== 8 || /[^1-8pnbrqk/]/i.test(words[index].text));
    if (ranks.length !== 8)
      this.report.error("bad-board", `the board has ${plural(ranks.length, "rank")}, not 8`, spanOf(tree.board()));
    else if (odd >= 0)
      this.report.error("uneven-board", `rank ${8 - odd} is not 8 squares: it has ${ranks[odd].length}`, words[odd]);
    if (!this.report.isEmpty) return undefined;
    const [castlingField, targetField] = [wordOf(tree.castling().start), wordOf(tree.enPassant().start)];
    const [file, rank] = [FILES.indexOf(targetField.text[0]), Number(targetField.text[1])];
    return {
      board: ranks.flat(),
      whiteToMove: tree._side!.text === "w",
      castling: [...new Set(castlingField.text.replace("-", ""))].join(""),
      target: file >= 0 && rank >= 1 && rank <= 8 ? (8 - rank) * 8 + file : undefined,
      ...{ castlingField, targetField, extra: tree.extra().children.map((word) => word.getText()) },
    };
  }
}

function readFen(text: string, report: Report): Fen | undefined {
  if (text.length > MAX_BYTES)
    return void report.error("limit-exceeded", `a FEN has at most ${MAX_BYTES} bytes`, { start: 0, end: text.length });
  const tree = parseText(grammar, text, (parser) => parser.fen());
  if (!(tree instanceof Mismatch)) return new FenReader(report).visit(tree) ?? undefined;
  const { found, rule } = tree;
  const expected =
    rule.children.length > 2 && rule.ruleIndex === FenParser.RULE_fen
      ? "nothing more"
      : EXPECTED[FenParser.ruleNames[rule.ruleIndex]];
  report.error(
    "bad-position",
    `${expected} should stand here, ${found.text ? `not ${quote(found.text)}` : "but the text ends"}`,
    found,
  );
  return undefined;
}

/** A FEN whose rights and target the dialect has a piece to mark for. Throws a NotationError for any other. */
export function chessStateOfFen(text: string, dialect: FeenDialect): ChessState {
  return parseOrThrow((_, report) => {
    const fen = readFen(text, report);
    if (!fen) return undefined;
    const hint = "sanitizeFen removes it";
    const canMark = (right: string): boolean =>
      dialect === "1.0.0" ? rightIsPossible(fen, right) : fen.board.includes(inColour("K", isWhite(right)));
    const impossible = [...fen.castling].find((right) => !canMark(right));
    if (impossible)
      report.error(
        "impossible-position",
        `king and rook are not in place for the right ${impossible}`,
        fen.castlingField,
        { hint },
      );
    if (fen.targetField.text !== "-" && victimOf(fen) === undefined) {
      report.error("impossible-position", `no pawn has just passed ${fen.targetField.text}`, fen.targetField, { hint });
    }
    return report.isEmpty ? fen : undefined;
  }, text);
}

export function fenText(
  { board, whiteToMove, castling, target }: ChessState,
  extra: readonly string[] = ["0", "1"],
): string {
  const square = target === undefined ? "-" : FILES[target % 8] + (8 - (target >> 3));
  return [boardText({ shape: [8, 8], board }), whiteToMove ? "w" : "b", castling || "-", square, ...extra].join(" ");
}

/** Removes castling rights and en-passant targets that the board rules out. Text that is no FEN comes back as it is. */
export function sanitizeFen(text: string): string {
  const fen = typeof text === "string" ? readFen(text, new Report()) : undefined;
  if (!fen) return text;
  const castling = [...fen.castling].filter((right) => rightIsPossible(fen, right)).join("");
  return fenText({ ...fen, castling, target: captorsOf(fen).length > 0 ? fen.target : undefined }, fen.extra);
}
