export type Side = "black" | "white";
export type HandKind = "P" | "L" | "N" | "S" | "G" | "B" | "R";
export type PieceKind = HandKind | "K";

export const SIDES: readonly Side[] = ["black", "white"];
export const HAND_KINDS: readonly HandKind[] = ["P", "L", "N", "S", "G", "B", "R"];
export const KINDS: readonly PieceKind[] = [...HAND_KINDS, "K"];
export const KIND_NAMES = ["pawn", "lance", "knight", "silver", "gold", "bishop", "rook", "king"];
export const KIND_COUNTS_IN_SET = [18, 4, 4, 4, 4, 2, 2, 2];

// Inside the package a piece is a small number: its kind, plus PROMOTED, plus WHITE.
// Its "face" is that number without the side.
export const PAWN = 0;
export const LANCE = 1;
export const KNIGHT = 2;
export const SILVER = 3;
export const GOLD = 4;
export const BISHOP = 5;
export const ROOK = 6;
export const KING = 7;
export const PROMOTED = 8;
export const WHITE = 16;
export const EMPTY = 32;

export const kindOf = (code: number): number => code & 7;
export const faceOf = (code: number): number => code & 15;
/** 0 for Black, 1 for White, 2 for an empty square. */
export const sideOf = (code: number): number => code >> 4;
export const isPromotable = (code: number): boolean => faceOf(code) < KING && faceOf(code) !== GOLD;

export const opponent = (side: Side): Side => (side === "black" ? "white" : "black");
export const sideName = (side: Side): string => (side === "black" ? "Black" : "White");
export const faceLetter = (code: number): string => (code & PROMOTED ? "+" : "") + KINDS[kindOf(code)];
export const faceName = (code: number): string => (code & PROMOTED ? "promoted " : "") + KIND_NAMES[kindOf(code)];

const pool: (Piece | undefined)[] = [];

/** One of the 28 pieces. Compare pieces with `===`. */
export class Piece {
  readonly side: Side;
  readonly kind: PieceKind;
  readonly promoted: boolean;
  /** @internal */
  readonly code: number;

  private constructor(code: number) {
    this.side = SIDES[sideOf(code)];
    this.kind = KINDS[kindOf(code)];
    this.promoted = (code & PROMOTED) !== 0;
    this.code = code;
    Object.freeze(this);
  }

  static {
    for (let code = 0; code <= EMPTY; code++) {
      const exists = code !== EMPTY && (!(code & PROMOTED) || isPromotable(kindOf(code)));
      pool.push(exists ? new Piece(code) : undefined);
    }
  }

  /** Throws a RangeError for a piece that shogi lacks, such as a promoted gold. */
  static of(side: Side, kind: PieceKind, promoted: boolean = false): Piece {
    const piece = pool.find((each) => each?.side === side && each.kind === kind && each.promoted === promoted);
    if (!piece) throw new RangeError(`there is no ${side} ${promoted ? "+" : ""}${kind} in shogi`);
    return piece;
  }

  /** The piece as SFEN writes it: `P`, `+b`. */
  toString(): string {
    return this.side === "black" ? faceLetter(this.code) : faceLetter(this.code).toLowerCase();
  }

  toJSON(): string {
    return this.toString();
  }
}

export const pieceOfCode = (code: number): Piece | undefined => pool[code];

/** The Shogi Ladder symbol: `bP`, `+wB`. */
export const ladderSymbol = (piece: Piece): string => (piece.promoted ? "+" : "") + piece.side[0] + piece.kind;

export function pieceOfLadderSymbol(symbol: unknown): Piece | undefined {
  return pool.find((piece) => piece && ladderSymbol(piece) === symbol);
}
