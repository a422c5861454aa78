// How dialects 1.0.0 and beta2 mark castling, en passant and check on the pieces of chess.
import {
  CASTLINGS,
  canCastle,
  canTakeEnPassant,
  captorsOf,
  inColour,
  isAttacked,
  isWhite,
  victimOf,
  type ChessState,
} from "./chess.js";
import type { FeenDialect, FeenFields } from "./fields.js";

const KING_SUFFIXES: Record<string, string> = { KQ: "=", K: ">", Q: "<", "": "" };
const MARKED_PIECES = {
  "1.0.0": /^([+-]?[RP]|[+-]?K\^?|[NBQ])$/i,
  beta2: /^(K[=<>]?|P[<>]?|[RNBQ])$/i,
  beta1: /^[KPRNBQ]$/i,
};

function currentMark(state: ChessState, piece: string, square: number): string {
  const white = isWhite(piece);
  const right = [...state.castling].find((each) => CASTLINGS[each].rook === square);
  if (right) return (canCastle(state, right) ? "+" : "-") + piece;
  if (piece === inColour("K", white)) return `${isAttacked(state.board, square, !white) ? "-" : ""}${piece}^`;
  if (piece !== inColour("P", white)) return piece;
  if (square >> 3 === (white ? 6 : 1)) return `+${piece}`;
  return square === victimOf(state) && canTakeEnPassant(state) ? `-${piece}` : piece;
}

function beta2Mark(state: ChessState, piece: string, square: number): string {
  const white = isWhite(piece);
  if (piece === inColour("K", white))
    return piece + KING_SUFFIXES[[..."KQ"].filter((right) => state.castling.includes(inColour(right, white))).join("")];
  // The pawn that has just advanced is marked, with the side that its captor stands on.
  return square === victimOf(state) ? piece + (captorsOf(state)[0] < square ? "<" : ">") : piece;
}

export function markedBoard(state: ChessState, dialect: FeenDialect): (string | undefined)[] {
  if (dialect === "beta1") return state.board;
  return state.board.map(
    (piece, square) => piece && (dialect === "1.0.0" ? currentMark : beta2Mark)(state, piece, square),
  );
}

/** The chess position that the fields hold, or why they hold none. */
export function chessStateOf({ dialect, shape, board, styles, turn, side }: FeenFields): ChessState | string {
  const isChess = styles
    ? ["C/c", "W/w", "CHESS/chess"].includes(`${styles.first}/${styles.second}`)
    : side !== "s" && side !== "g" && side !== "r";
  if (!isChess || shape.join() !== "8,8") return "this is not chess on a board of 8 by 8";
  const texts = board.map((piece) => piece?.toString());
  const odd = texts.find((text) => text && !MARKED_PIECES[dialect].test(text));
  if (odd) return `${odd} is not a piece of chess`;
  const letters = texts.map((text) => text?.replace(/[^a-z]/gi, ""));
  const hasRight = (right: string): boolean => {
    const white = isWhite(right);
    if (dialect === "1.0.0")
      return ["+", "-"].some((sign) => texts[CASTLINGS[right].rook] === sign + inColour("R", white));
    return ["=", KING_SUFFIXES[right.toUpperCase()]].some((suffix) => texts.includes(inColour("K", white) + suffix));
  };
  const castling = Object.keys(CASTLINGS).filter(hasRight).join("");
  if (dialect === "1.0.0" && texts.filter((text) => /^[+-]r$/i.test(text ?? "")).length > castling.length)
    return "a rook with a castling right is not in its corner";
  const victims = texts.flatMap((text, square) => (/^(-p|p[<>])$/i.test(text ?? "") ? square : []));
  if (victims.length > 1) return "two pawns are marked for en passant";
  const target = victims.length > 0 ? victims[0] + (isWhite(letters[victims[0]]!) ? 8 : -8) : undefined;
  const state = { board: letters, whiteToMove: turn === "first", castling, target };
  return target !== undefined && victimOf(state) === undefined
    ? "the pawn marked for en passant cannot have just advanced two"
    : state;
}
