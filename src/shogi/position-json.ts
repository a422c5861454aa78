import { Board, emptyCells, emptyHands, handSlot } from "./board.js";
import { HAND_KINDS, SIDES, ladderSymbol, pieceOfLadderSymbol, type HandKind, type Side } from "./piece.js";
import type { Position } from "./position.js";
import { Square, squareNamed } from "./square.js";

/** Seven counts in the order P L N S G B R, or counts by letter. */
export type HandJson = readonly number[] | Partial<Record<HandKind, number>>;

/** A position as plain data. */
export interface PositionJson {
  sideOnMove?: Side;
  blackHand?: HandJson;
  whiteHand?: HandJson;
  /** From squares (`2a`) to Shogi Ladder symbols (`wR`, `+bB`). */
  board: Record<string, string>;
  moveNumber?: number;
}

export const MAX_HAND_COUNT = 99;
const MEMBERS = ["sideOnMove", "blackHand", "whiteHand", "board", "moveNumber"];

export function positionToJson({ board, hands, turn, moveNumber }: Position): PositionJson {
  const pieces = Square.all.flatMap(({ name, index }) => (board[index] ? [[name, ladderSymbol(board[index])]] : []));
  return {
    sideOnMove: turn,
    blackHand: HAND_KINDS.map((kind) => hands.black[kind]),
    whiteHand: HAND_KINDS.map((kind) => hands.white[kind]),
    board: Object.fromEntries(pieces),
    ...(moveNumber > 1 && { moveNumber }),
  };
}

function demand(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new RangeError(complaint);
}

function fillHand(hands: number[], side: number, hand: HandJson = {}): void {
  const member = `${SIDES[side]}Hand`;
  const isList = Array.isArray(hand);
  demand(hand && typeof hand === "object" && (!isList || hand.length === 7), `${member} must be seven counts`);
  for (const [key, count] of Object.entries(hand)) {
    const kind = isList ? Number(key) : HAND_KINDS.indexOf(key.toUpperCase() as HandKind);
    demand(kind >= 0, `${member} has "${key}", which is none of P L N S G B R`);
    const isCount = Number.isInteger(count) && count >= 0 && count <= MAX_HAND_COUNT;
    demand(isCount, `${member} has a count that is not a whole number from 0 to ${MAX_HAND_COUNT}`);
    hands[handSlot(side, kind)] = count;
  }
}

export function boardFromJson(data: PositionJson): Board {
  demand(data?.board && typeof data.board === "object", `a position needs a board, such as { "5a": "wK" }`);
  for (const key of Object.keys(data)) demand(MEMBERS.includes(key), `"${key}" is none of ${MEMBERS.join(", ")}`);
  const { sideOnMove = "black", moveNumber = 1 } = data;
  demand(SIDES.includes(sideOnMove), `sideOnMove must be "black" or "white"`);
  demand(Number.isSafeInteger(moveNumber) && moveNumber > 0, "moveNumber must be a whole number above 0");
  const cells = emptyCells();
  for (const [name, symbol] of Object.entries(data.board)) {
    const [square, piece] = [squareNamed(name), pieceOfLadderSymbol(symbol)];
    demand(square, `there is no square "${name}"`);
    demand(piece, `${JSON.stringify(symbol)} on ${name} is not a piece such as "wK" or "+bB"`);
    cells[square.index] = piece.code;
  }
  const hands = emptyHands();
  fillHand(hands, 0, data.blackHand);
  fillHand(hands, 1, data.whiteHand);
  return new Board(cells, hands, SIDES.indexOf(sideOnMove));
}
