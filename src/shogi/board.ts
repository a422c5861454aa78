import { DIRECTION, DIRECTION_COUNT, NEIGHBOUR, OFF_BOARD, SLIDES, STEPS, inPromotionZone } from "./geometry.js";
import { HAND, NO_MOVE, originOf, promotes, targetOf } from "./move.js";
import { EMPTY, KING, PROMOTED, WHITE, faceOf, isPromotable, kindOf, sideOf } from "./piece.js";

const NO_PIECES = Array.from({ length: 81 }, () => EMPTY);
const NO_COUNTS = Array.from({ length: 16 }, () => 0);
/** In the history, marks a move that is known to leave its own king safe. */
const SAFE = 64;

export const emptyCells = (): number[] => NO_PIECES.slice();
export const emptyHands = (): number[] => NO_COUNTS.slice();
export const handSlot = (side: number, kind: number): number => side * 8 + kind;

/** The private, mutable position that moves are made and taken back on. It checks no rule. */
export class Board {
  private readonly kings: number[];
  /** Each move made, above SAFE and the piece that it captured. */
  private readonly history: number[] = [];

  constructor(
    readonly cells: number[],
    readonly hands: number[],
    public turn: number,
  ) {
    this.kings = [cells.indexOf(KING), cells.indexOf(KING | WHITE)];
  }

  get depth(): number {
    return this.history.length;
  }

  get lastMove(): number {
    return this.history.length === 0 ? NO_MOVE : this.history[this.history.length - 1] >> 7;
  }

  kingOf(side: number): number {
    return this.kings[side];
  }

  held(kind: number): number {
    return this.hands[handSlot(this.turn, kind)];
  }

  /** The piece that a move would move or drop. */
  movedPiece(move: number): number {
    const origin = originOf(move);
    return origin >= HAND ? (origin - HAND) | (this.turn << 4) : this.cells[origin];
  }

  push(move: number): void {
    const { cells, turn } = this;
    const origin = originOf(move);
    const to = targetOf(move);
    const piece = this.movedPiece(move);
    const captured = cells[to];
    if (origin >= HAND) this.hands[handSlot(turn, origin - HAND)]--;
    else cells[origin] = EMPTY;
    cells[to] = promotes(move) ? piece | PROMOTED : piece;
    if (faceOf(piece) === KING) this.kings[turn] = to;
    if (faceOf(captured) === KING) this.kings[turn ^ 1] = OFF_BOARD;
    else if (captured !== EMPTY) this.hands[handSlot(turn, kindOf(captured))]++;
    this.history.push((move << 7) | captured);
    this.turn = turn ^ 1;
  }

  pop(): void {
    const entry = this.history.pop()!;
    const move = entry >> 7;
    const captured = entry & 63;
    const { cells } = this;
    const turn = (this.turn ^= 1);
    const origin = originOf(move);
    const to = targetOf(move);
    const piece = promotes(move) ? cells[to] & ~PROMOTED : cells[to];
    cells[to] = captured;
    if (origin >= HAND) this.hands[handSlot(turn, origin - HAND)]++;
    else cells[origin] = piece;
    if (faceOf(piece) === KING) this.kings[turn] = origin;
    if (faceOf(captured) === KING) this.kings[turn ^ 1] = to;
    else if (captured !== EMPTY) this.hands[handSlot(turn, kindOf(captured))]--;
  }

  rewindTo(depth: number): void {
    while (this.history.length > depth) this.pop();
  }

  /** Whether the piece on `from` moves that way, with nothing in between. */
  reaches(from: number, to: number): boolean {
    const direction = DIRECTION[from * 81 + to];
    if (direction < 0) return false;
    const piece = this.cells[from];
    let square = NEIGHBOUR[from * DIRECTION_COUNT + direction];
    if (square === to) return ((STEPS[piece] >> direction) & 1) === 1;
    if (((SLIDES[piece] >> direction) & 1) === 0) return false;
    for (; square !== to; square = NEIGHBOUR[square * DIRECTION_COUNT + direction]) {
      if (this.cells[square] !== EMPTY) return false;
    }
    return true;
  }

  /** The square of the piece that reaches `to` from one direction, or OFF_BOARD. */
  private attackerAlong(to: number, direction: number): number {
    const { cells } = this;
    const bit = 1 << (direction ^ 1);
    let square = NEIGHBOUR[to * DIRECTION_COUNT + direction];
    if (square === OFF_BOARD || STEPS[cells[square]] & bit) return square;
    if (direction >= 8) return OFF_BOARD;
    while (cells[square] === EMPTY) {
      square = NEIGHBOUR[square * DIRECTION_COUNT + direction];
      if (square === OFF_BOARD) return OFF_BOARD;
    }
    return SLIDES[cells[square]] & bit ? square : OFF_BOARD;
  }

  /** The squares from which a side's pieces reach `to`, pinned or not; only those with `face`, if it is given. */
  attackers(to: number, side: number, face: number = -1): number[] {
    const origins: number[] = [];
    const directions = face < 0 ? -1 : STEPS[face | (side << 4)];
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      if (((directions >> (direction ^ 1)) & 1) === 0) continue;
      const square = this.attackerAlong(to, direction);
      if (square === OFF_BOARD || sideOf(this.cells[square]) !== side) continue;
      if (face < 0 || faceOf(this.cells[square]) === face) origins.push(square);
    }
    return origins;
  }

  inCheck(side: number): boolean {
    const king = this.kings[side];
    if (king === OFF_BOARD) return false;
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      const square = this.attackerAlong(king, direction);
      if (square !== OFF_BOARD && sideOf(this.cells[square]) !== side) return true;
    }
    return false;
  }

  /** Whether the move just made leaves its own king in check. */
  exposesKing(): boolean {
    const { history } = this;
    const side = this.turn ^ 1;
    const king = this.kings[side];
    const last = history.length - 1;
    const move = history[last] >> 7;
    let isExposed: boolean;
    if (last >= 2 && history[last - 2] & SAFE && king !== OFF_BOARD && king !== targetOf(move)) {
      // The king was safe two plies ago, so only a line through a square that has changed since can be open.
      const reply = history[last - 1] >> 7;
      isExposed =
        this.isAttackedVia(king, targetOf(reply), side) ||
        this.isAttackedVia(king, originOf(reply), side) ||
        this.isAttackedVia(king, originOf(move), side);
    } else {
      isExposed = this.inCheck(side);
    }
    if (!isExposed) history[last] |= SAFE;
    return isExposed;
  }

  private isAttackedVia(king: number, square: number, side: number): boolean {
    const direction = square < HAND ? DIRECTION[king * 81 + square] : -1;
    const attacker = direction < 0 ? OFF_BOARD : this.attackerAlong(king, direction);
    return attacker !== OFF_BOARD && sideOf(this.cells[attacker]) !== side;
  }

  mayPromote(move: number): boolean {
    const origin = originOf(move);
    if (origin >= HAND || !isPromotable(this.cells[origin])) return false;
    return inPromotionZone(this.turn, origin) || inPromotionZone(this.turn, targetOf(move));
  }

  /** Equal for two boards exactly when they count as the same position in a repetition. */
  key(): string {
    return String.fromCharCode(this.turn, ...this.cells, ...this.hands);
  }
}
