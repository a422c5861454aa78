import { PIECE_CODES } from "../../notation/csa-spelling.js";
import { isRecapture, needsDropSign, qualifiers } from "../../notation/japanese-spelling.js";
import type { Board } from "../../shogi/board.js";
import { isDrop, originOf, promotes, targetOf, type MoveCode } from "../../shogi/move.js";
import { EMPTY, faceOf } from "../../shogi/piece.js";
import { fileOf, rankOf, type SquareIndex } from "../../shogi/square.js";

export const LATERAL_LETTERS = { left: "L", straight: "C", right: "R" } as const;
export const MOTION_LETTERS = { forward: "U", sideways: "M", back: "D" } as const;

const placeOf = (square: SquareIndex): object => ({ x: fileOf(square), y: rankOf(square) });

export function jkfMove(board: Board, move: MoveCode): object {
  const { lateral, motion } = qualifiers(board, move);
  const captured = board.cells[targetOf(move)];
  const relative = needsDropSign(board, move)
    ? "H"
    : (lateral ? LATERAL_LETTERS[lateral] : "") + (motion ? MOTION_LETTERS[motion] : "");
  return {
    color: board.turn,
    from: isDrop(move) ? undefined : placeOf(originOf(move)),
    to: placeOf(targetOf(move)),
    piece: PIECE_CODES[faceOf(board.movedPiece(move))],
    same: isRecapture(move, board.lastMove) || undefined,
    promote: promotes(move) || (board.mayPromote(move) ? false : undefined),
    capture: captured === EMPTY ? undefined : PIECE_CODES[faceOf(captured)],
    relative: relative || undefined,
  };
}
