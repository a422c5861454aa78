// As much of chess as its marks in FEEN need: who attacks what, castling and en passant.

/** Squares are in reading order: a8 is 0, and h1 is 63. White is upper case. */
export interface ChessState {
  board: (string | undefined)[];
  whiteToMove: boolean;
  /** Letters of `KQkq`. */
  castling: string;
  /** The square behind a pawn that has just advanced two. */
  target: number | undefined;
}

export const CASTLINGS: Record<string, { king: number; rook: number }> = {
  K: { king: 60, rook: 63 },
  Q: { king: 60, rook: 56 },
  k: { king: 4, rook: 7 },
  q: { king: 4, rook: 0 },
};

export const isWhite = (letter: string): boolean => letter < "a";
export const inColour = (letter: string, white: boolean): string =>
  white ? letter.toUpperCase() : letter.toLowerCase();

function attacks(board: ChessState["board"], from: number, to: number): boolean {
  const piece = board[from]!;
  const [across, down] = [(to % 8) - (from % 8), (to >> 3) - (from >> 3)];
  const [wide, high] = [Math.abs(across), Math.abs(down)];
  const kind = piece.toUpperCase();
  if (kind === "P") return wide === 1 && down === (isWhite(piece) ? -1 : 1);
  if (kind === "N") return wide * high === 2;
  if (kind === "K") return Math.max(wide, high) === 1;
  if (from === to || !((wide === high && kind !== "R") || (wide * high === 0 && kind !== "B"))) return false;
  const step = Math.sign(down) * 8 + Math.sign(across);
  for (let square = from + step; square !== to; square += step) if (board[square]) return false;
  return true;
}

export function isAttacked(board: ChessState["board"], square: number, byWhite: boolean): boolean {
  return (
    square >= 0 && board.some((piece, from) => piece && isWhite(piece) === byWhite && attacks(board, from, square))
  );
}

export function rightIsPossible({ board }: ChessState, right: string): boolean {
  const { king, rook } = CASTLINGS[right];
  return board[king] === inColour("K", isWhite(right)) && board[rook] === inColour("R", isWhite(right));
}

/** Whether nothing stands between king and rook, and the king would pass through no check. */
export function canCastle({ board }: ChessState, right: string): boolean {
  const { king, rook } = CASTLINGS[right];
  const step = Math.sign(rook - king);
  const between = board.slice(Math.min(king, rook) + 1, Math.max(king, rook));
  return !between.some(Boolean) && ![0, 1, 2].some((steps) => isAttacked(board, king + steps * step, !isWhite(right)));
}

/** The square of the pawn that a target stands behind, if there is such a pawn. */
export function victimOf({ board, target }: ChessState): number | undefined {
  if (target === undefined || (target >> 3 !== 2 && target >> 3 !== 5) || board[target]) return undefined;
  const [victim, pawn] = target >> 3 === 2 ? [target + 8, "p"] : [target - 8, "P"];
  return board[victim] === pawn ? victim : undefined;
}

/** The squares of the mover's pawns beside the victim. */
export function captorsOf(state: ChessState): number[] {
  const victim = victimOf(state);
  if (victim === undefined || isWhite(state.board[victim]!) === state.whiteToMove) return [];
  return [victim - 1, victim + 1].filter(
    (square) => square >> 3 === victim >> 3 && state.board[square] === inColour("P", state.whiteToMove),
  );
}

export function canTakeEnPassant(state: ChessState): boolean {
  return captorsOf(state).some((captor) => {
    const board = state.board
      .with(captor, undefined)
      .with(victimOf(state)!, undefined)
      .with(state.target!, state.board[captor]);
    return !isAttacked(board, board.indexOf(inColour("K", state.whiteToMove)), !state.whiteToMove);
  });
}
