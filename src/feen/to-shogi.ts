import { Board, emptyCells, emptyHands, handSlot } from "../shogi/board.js";
import { HAND_KINDS, KINDS, PROMOTED, WHITE, pieceOfCode, type HandKind, type PieceKind } from "../shogi/piece.js";
import { MAX_HAND_COUNT } from "../shogi/position-json.js";
import { Position } from "../shogi/position.js";
import { refuse } from "./data.js";
import type { FeenFields } from "./fields.js";
import { PLAYERS } from "./token.js";

/** The shogi position that the fields hold, or why they hold none. */
export function shogiPositionOf({ shape, board, hands, styles, turn, side }: FeenFields): Position | string {
  const isShogi = styles
    ? ["S/s", "J/j", "SHOGI/shogi"].includes(`${styles.first}/${styles.second}`)
    : ["s", "g", "0", "1"].includes(side!);
  if (!isShogi || shape.join() !== "9,9") return "this is not shogi on a board of 9 by 9";
  const [cells, held] = [emptyCells(), emptyHands()];
  for (const [square, piece] of board.entries()) {
    if (!piece) continue;
    // The jewelled king may be told apart as k^'.
    const text = piece.toString().replace(/(?<=^k)\^'?$/i, "");
    const kind = KINDS.indexOf(text.replace(/^\+/, "").toUpperCase() as PieceKind);
    cells[square] = kind | (text.startsWith("+") ? PROMOTED : 0) | (text === text.toUpperCase() ? 0 : WHITE);
    if (kind < 0 || !pieceOfCode(cells[square])) return `${piece} is not a piece of shogi`;
  }
  for (const [owner, player] of PLAYERS.entries()) {
    for (const [text, count] of Object.entries(hands[player])) {
      const kind = HAND_KINDS.indexOf(text.toUpperCase() as HandKind);
      if (kind < 0 || count > MAX_HAND_COUNT) return `${count > 1 ? count : ""}${text} cannot be in a hand of shogi`;
      held[handSlot(owner, kind)] += count;
    }
  }
  return Position.ofBoard(new Board(cells, held, PLAYERS.indexOf(turn!)));
}

export function toShogi(position: FeenFields): Position {
  const shogi = shogiPositionOf(position);
  return typeof shogi === "string" ? refuse("not-shogi", shogi) : shogi;
}
