// Checks a position that is given as plain data.
import { NotationError, unlocated, type DiagnosticCode } from "../syntax/diagnostic.js";
import { Epin } from "./epin.js";
import { DIALECTS, MAX_BYTES, cardinalityFault, feenText, sizeFault, squareCount, turnOfWord } from "./fields.js";
import type { FeenDialect, FeenFields, FeenHand, FeenPiece } from "./fields.js";
import { Pnn } from "./pnn.js";
import { PLAYERS, type Player } from "./token.js";

export type SquareData = FeenPiece | string | null | undefined;
export type BoardData = readonly (SquareData | BoardData)[];

export interface FeenData {
  /** The default is "1.0.0". */
  dialect?: FeenDialect;
  /** Needed only if the board is given flat. */
  shape?: readonly number[];
  board: BoardData;
  hands?: Partial<Record<Player, FeenHand>>;
  /** Needed except in beta1: `{ first: "C", second: "c" }`. */
  styles?: Record<Player, string>;
  /** The default is "first". */
  turn?: Player;
  /** Only in beta1: its word for the side to move. */
  side?: string;
}

export interface FeenChanges extends Pick<FeenData, "styles" | "turn" | "side"> {
  /** Pairs of a square (an index, or coordinates) and what stands there now. */
  squares?: Iterable<readonly [number | readonly number[], SquareData]>;
  /** New counts for the pieces that are named. 0 removes one. */
  hands?: FeenData["hands"];
}

export function refuse(code: DiagnosticCode, message: string): never {
  throw new NotationError([unlocated("error", code, message)]);
}

function pieceOf(data: unknown, dialect: FeenDialect): FeenPiece {
  const text = String(data);
  const piece = dialect === "1.0.0" ? Epin.safeParse(text) : Pnn.safeParse(text, { dialect: "1.0" });
  const fits =
    piece instanceof Epin || (piece && !piece.isDiminished() && (dialect === "beta2" || piece.suffix === ""));
  return fits ? piece! : refuse("bad-token", `"${text}" is not a piece of dialect ${dialect}`);
}

function shapeOf({ board, shape }: FeenData): number[] {
  if (!Array.isArray(board)) refuse("bad-board", "the board must be an array");
  const nested: number[] = [];
  for (let level: unknown = board; Array.isArray(level) && nested.length < 5; level = level[0])
    nested.push(level.length);
  const sizes = [...(shape ?? nested)];
  if (sizes.length === 0 || !sizes.every((size) => Number.isInteger(size) && size > 0))
    refuse("bad-board", "every axis needs at least one square");
  const tooLarge = sizeFault(sizes);
  if (tooLarge) refuse("limit-exceeded", tooLarge);
  if (sizes.slice(0, -1).includes(1)) refuse("bad-board", "FEEN cannot write an outer axis of size 1");
  const hasShape = (level: unknown, [size, ...inner]: number[]): boolean =>
    size === undefined
      ? !Array.isArray(level)
      : Array.isArray(level) && level.length === size && level.every((each) => hasShape(each, inner));
  if (!hasShape(board, sizes) && !hasShape(board, [squareCount(sizes)]))
    refuse("uneven-board", `the board does not have the shape ${sizes.join("x")}`);
  return sizes;
}

function handOf(data: FeenData, player: Player, dialect: FeenDialect): FeenHand {
  const items = Object.entries(data.hands?.[player] ?? {}).filter(([, count]) => count !== 0);
  for (const [text, count] of items) {
    const piece = pieceOf(text, dialect);
    if (!Number.isSafeInteger(count) || count < 0)
      refuse("bad-hand", `the count of ${text} must be a whole number from 0`);
    if (dialect === "beta1") refuse("bad-hand", "dialect beta1 has no hands");
    if (!(piece instanceof Pnn)) continue;
    if (count > MAX_BYTES) refuse("limit-exceeded", `a FEEN has at most ${MAX_BYTES} bytes`);
    if (!piece.isBare() || piece.isUppercase() !== (player === "first"))
      refuse("bad-hand", `in beta2 a hand holds bare letters in its owner's case, and ${text} is not one`);
  }
  return Object.fromEntries(items);
}

function turnOf(
  { styles, turn = "first", side }: FeenData,
  dialect: FeenDialect,
): Pick<FeenFields, "styles" | "turn" | "side"> {
  if (!PLAYERS.includes(turn)) refuse("bad-turn", 'turn must be "first" or "second"');
  if (dialect === "beta1") {
    const word = side ?? String(PLAYERS.indexOf(turn));
    if (styles || !/^[A-Za-z0-9]+$/.test(word))
      refuse("bad-turn", "dialect beta1 has no styles, and its side is a word of letters or digits");
    return { styles: undefined, turn: turnOfWord(word), side: word };
  }
  const { first = "", second = "" } = styles ?? {};
  const isShort = dialect === "beta2" || (first + second).length === 2;
  if (!/^[A-Z]+$/.test(first) || !/^[a-z]+$/.test(second) || !isShort) {
    refuse(
      "bad-turn",
      `the first player's style must be ${dialect === "beta2" ? "a name" : "one letter"} in upper case, and the second's in lower case`,
    );
  }
  return { styles: { first, second }, turn, side: undefined };
}

export function fieldsOfData(data: FeenData): FeenFields {
  const { dialect = "1.0.0" } = data;
  if (!DIALECTS.includes(dialect)) refuse("unknown-dialect", `dialect must be one of ${DIALECTS.join(", ")}`);
  const shape = shapeOf(data);
  const spread = (level: unknown): unknown[] => (Array.isArray(level) ? [...level].flatMap(spread) : [level]);
  const board = spread(data.board).map((square) =>
    square === null || square === undefined ? undefined : pieceOf(square, dialect),
  );
  const hands = { first: handOf(data, "first", dialect), second: handOf(data, "second", dialect) };
  const fields = { dialect, shape, board, hands, ...turnOf(data, dialect) };
  const tooMany = dialect === "1.0.0" && cardinalityFault(fields);
  if (tooMany) refuse("too-many-pieces", tooMany);
  if (feenText(fields).length > MAX_BYTES) refuse("limit-exceeded", `a FEEN has at most ${MAX_BYTES} bytes`);
  return fields;
}
