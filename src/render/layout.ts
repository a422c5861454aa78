// Where everything on a drawn board goes. SVG and PDF both paint these shapes.
import { holdings } from "../notation/holding.js";
import { KANJI, NUMERALS } from "../notation/japanese-spelling.js";
import type { MoveNotation } from "../notation/move-text.js";
import type { Move } from "../shogi/move.js";
import { Piece, faceLetter, faceOf, opponent, type HandKind, type PieceKind, type Side } from "../shogi/piece.js";
import type { Position } from "../shogi/position.js";
import { RANK_LETTERS, Square } from "../shogi/square.js";

export type PieceStyle = "kanji" | "letters";

export interface BoardOptions {
  /** The default is "kanji". */
  pieces?: PieceStyle;
  /** Show the board from White's side. */
  flipped?: boolean;
  /** Its squares are marked. */
  lastMove?: Move;
}

export interface PrintOptions {
  /** In a problem, White's hand goes without saying. */
  onlyBlackHand?: boolean;
  /** The ranks are named as the moves beside the board name them. */
  notation?: MoveNotation;
}

/** The part that a shape plays, which decides its colour. */
export type Ink =
  "paper" | "board" | "line" | "label" | "mark" | "tile" | "piece" | "promoted" | "promoted-piece" | "black" | "white";

export type Point = readonly [x: number, y: number];

export type Shape =
  | { kind: "polygon"; points: Point[]; fill?: Ink; stroke?: Ink; width?: number; dashed?: boolean }
  | { kind: "line"; from: Point; to: Point }
  | { kind: "dot"; at: Point }
  /** `at` is the middle. A glyph is drawn from its outline, and needs no font. */
  | { kind: "glyph" | "text"; text: string; at: Point; size: number; fill: Ink; turned?: boolean; bold?: boolean };

export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
}

export const RANK_NAMES: Record<MoveNotation, string> = {
  long: RANK_LETTERS,
  short: RANK_LETTERS,
  digits: "123456789",
  "kitao-kawasaki": "123456789",
  japanese: NUMERALS,
};

const [CELL_WIDTH, CELL_HEIGHT] = [36, 39];
const [MARGIN, LABEL_ROOM, HAND_HEIGHT] = [4, 18, 44];
const TILE: Point[] = [[0, -17.2], [11.8, -13], [15.4, 16.6], [-15.4, 16.6], [-11.8, -13]]; // prettier-ignore

const box = (x: number, y: number, width: number, height: number): Point[] => [[x, y], [x + width, y], [x + width, y + height], [x, y + height]]; // prettier-ignore

function tile([x, y]: Point, turned: boolean, scale: number): Point[] {
  const factor = turned ? -scale : scale;
  return TILE.map(([across, down]) => [x + across * factor, y + down * factor]);
}

/** A promoted piece is light on dark, which survives black-and-white print. Books print the other kanji bare. */
export function pieceShapes(
  piece: Piece,
  at: Point,
  style: PieceStyle | "book",
  turned: boolean,
  kanji: string = KANJI[faceOf(piece.code)],
): Shape[] {
  if (style === "book" && !piece.promoted) return [{ kind: "glyph", text: kanji, at, size: 31, fill: "piece", turned }];
  const middle: Point = [at[0], at[1] + (turned ? -1.6 : 1.6)];
  const fill = piece.promoted ? "promoted-piece" : "piece";
  return [
    {
      kind: "polygon",
      points: tile(at, turned, 1),
      fill: piece.promoted ? "promoted" : "tile",
      stroke: "line",
      width: 0.7,
    },
    style !== "letters"
      ? { kind: "glyph", text: kanji, at: middle, size: 23, fill, turned }
      : {
          kind: "text",
          text: faceLetter(piece.code),
          at: middle,
          size: piece.promoted ? 17 : 21,
          fill,
          turned,
          bold: true,
        },
  ];
}

function handShapes(
  { hands, turn }: Position,
  side: Side,
  y: number,
  style: PieceStyle | "book",
  turned: boolean,
): Shape[] {
  const sign: Point = [MARGIN + 9, y];
  const held = holdings(hands[side], (kind, count) => ({ piece: Piece.of(side, kind as PieceKind), count }));
  const shapes: Shape[] = [{ kind: "polygon", points: tile(sign, turned, 0.5), fill: side, stroke: "label", width: 1 }];
  if (turn === side) shapes.push({ kind: "polygon", points: box(MARGIN + 1, y + 12, 16, 2.5), fill: "label" });
  if (held.length === 0) shapes.push({ kind: "text", text: "–", at: [MARGIN + 36, y], size: 16, fill: "label" });
  let x = MARGIN + 39;
  for (const { piece, count } of held) {
    shapes.push(...pieceShapes(piece, [x, y], style, turned));
    if (count > 1)
      shapes.push({
        kind: "text",
        text: String(count),
        at: [x + (count > 9 ? 25 : 21.5), y + 11],
        size: 14,
        fill: "label",
        bold: true,
      });
    x += widthOfHolding(count);
  }
  return shapes;
}

export function layOutBoard(
  position: Position,
  { pieces = "kanji", flipped = false, lastMove }: BoardOptions,
  print?: PrintOptions,
): Drawing {
  const onlyBlackHand = print?.onlyBlackHand ?? false;
  const style = print && pieces === "kanji" ? "book" : pieces;
  const near: Side = flipped ? "white" : "black";
  const [width, height] = [9 * CELL_WIDTH, 9 * CELL_HEIGHT];
  const [left, top] = [MARGIN, LABEL_ROOM + (onlyBlackHand ? 0 : HAND_HEIGHT)];
  const point = (column: number, row: number): Point => [left + column * CELL_WIDTH, top + row * CELL_HEIGHT];
  const inSquare = (index: number, offset: number): Point => {
    const seen = flipped ? 80 - index : index;
    return point((seen % 9) + offset, Math.floor(seen / 9) + offset);
  };
  const shapes: Shape[] = [{ kind: "polygon", points: box(left, top, width, height), fill: "board" }];
  if (lastMove)
    shapes.push({
      kind: "polygon",
      points: box(...inSquare(lastMove.to.index, 0), CELL_WIDTH, CELL_HEIGHT),
      fill: "mark",
      stroke: "line",
      width: 2,
    });
  if (lastMove?.from) {
    const [x, y] = inSquare(lastMove.from.index, 0);
    shapes.push({
      kind: "polygon",
      points: box(x + 5, y + 5, CELL_WIDTH - 10, CELL_HEIGHT - 10),
      stroke: "line",
      width: 1,
      dashed: true,
    });
  }
  for (let step = 0; step < 9; step++) {
    const seen = flipped ? 8 - step : step;
    if (step > 0)
      shapes.push(
        { kind: "line", from: point(step, 0), to: point(step, 9) },
        { kind: "line", from: point(0, step), to: point(9, step) },
      );
    shapes.push({
      kind: "text",
      text: String(9 - seen),
      at: [point(step + 0.5, 0)[0], top - 9],
      size: 13,
      fill: "label",
    });
    shapes.push({
      kind: "text",
      text: RANK_NAMES[print?.notation ?? "short"][seen],
      at: [left + width + 10, point(0, step + 0.5)[1]],
      size: 13,
      fill: "label",
    });
  }
  for (const column of [3, 6]) for (const row of [3, 6]) shapes.push({ kind: "dot", at: point(column, row) });
  shapes.push({ kind: "polygon", points: box(left, top, width, height), stroke: "line", width: 2 });
  // Where there are two kings, White's is the 王.
  const whiteKing = position.board.includes(Piece.of("black", "K")) ? Piece.of("white", "K") : undefined;
  position.board.forEach((piece, index) => {
    if (piece)
      shapes.push(
        ...pieceShapes(piece, inSquare(index, 0.5), style, piece.side !== near, piece === whiteKing ? "王" : undefined),
      );
  });
  if (!onlyBlackHand) shapes.push(...handShapes(position, opponent(near), HAND_HEIGHT / 2, style, true));
  shapes.push(...handShapes(position, near, top + height + HAND_HEIGHT / 2 + 3, style, false));
  return { width: left + width + LABEL_ROOM + 4, height: top + height + HAND_HEIGHT + 2, shapes };
}

/** Where a square or a piece in hand lies, for a page that lets its reader move pieces. */
export interface Spot {
  place: Square | HandKind;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The squares in the order in which they are seen, then the pieces in the hand of the side to move. */
export function spotsOf({ hands, turn }: Position, flipped: boolean): Spot[] {
  const top = LABEL_ROOM + HAND_HEIGHT;
  const size = { width: CELL_WIDTH, height: CELL_HEIGHT };
  const squares = Square.all.map((_, seen) => ({
    place: Square.all[flipped ? 80 - seen : seen],
    left: MARGIN + (seen % 9) * CELL_WIDTH,
    top: top + Math.floor(seen / 9) * CELL_HEIGHT,
    ...size,
  }));
  const middle = (turn === "white") === flipped ? top + 9 * CELL_HEIGHT + HAND_HEIGHT / 2 + 3 : HAND_HEIGHT / 2;
  let x = MARGIN + 39;
  const held = holdings(hands[turn], (kind, count) => {
    const left = x - CELL_WIDTH / 2;
    x += widthOfHolding(count);
    return { place: kind as HandKind, left, top: middle - CELL_HEIGHT / 2, ...size };
  });
  return [...squares, ...held];
}

/** A piece in hand takes more room with its count beside it. */
function widthOfHolding(count: number): number {
  if (count > 9) return 52;
  return count > 1 ? 45 : 36;
}
