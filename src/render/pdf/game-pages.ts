import type { Game } from "../../game/game.js";
import { lineTexts, type MoveNotation } from "../../notation/move-text.js";
import { markText } from "../../record/writing.js";
import type { Line } from "../../shogi/line.js";
import type { Move } from "../../shogi/move.js";
import { positionAfter } from "../../shogi/position-after.js";
import { handicapOf, type Position } from "../../shogi/position.js";
import { describeEnding, describeResult, reflow } from "../describe.js";
import { layOutBoard, type PieceStyle } from "../layout.js";
import { titleOf } from "../title.js";
import { BODY, BOLD, ITALIC, type Book } from "./book.js";

export interface GameStyle {
  /** Stands above the players. */
  title: string | undefined;
  pieces: PieceStyle;
  notation: MoveNotation;
}

/** Prints one line of play: runs of moves, with comments, diagrams and variations between them. */
function addLine(book: Book, line: Line, start: Position, style: GameStyle, depth: number, previous?: Move): void {
  const indent = Math.min(depth, 4) * 9;
  const texts = lineTexts(start, line, style.notation, previous);
  const run: string[] = [];
  const endRun = (): void => {
    if (run.length > 0) book.paragraph(run.splice(0).join("  "), depth === 0 ? BOLD : ITALIC, { indent });
  };
  let position = start;
  const addNotes = (
    { labels, comments }: Pick<Line, "labels" | "comments">,
    lastMove?: Move,
    after: string = "",
  ): void => {
    if (labels.length + comments.length > 0) endRun();
    if (labels.length > 0)
      book.figure(
        layOutBoard(position, { pieces: style.pieces, lastMove }, { notation: style.notation }),
        labels.join(", ") + after,
      );
    for (const comment of comments) book.paragraph(reflow(comment), BODY, { indent });
  };
  const addVariations = (variations: readonly Line[], from: Position, before: Move | undefined): void => {
    if (variations.length > 0) endRun();
    for (const variation of variations) addLine(book, variation, from, style, depth + 1, before);
  };
  addNotes(line);
  line.plies.forEach((ply, index) => {
    const before = position;
    const text = `${before.moveNumber}.${texts[index]}`;
    position = positionAfter(before, [ply]);
    run.push(`${depth > 0 && index === 0 ? "Or " : ""}${text}${markText(ply.mark)}`);
    if (index === line.plies.length - 1 && line.ending) run.push(`${describeEnding(line.ending)}.`);
    addNotes(ply, ply.move, `: after ${text}`);
    addVariations(ply.variations, before, line.plies[index - 1]?.move ?? previous);
  });
  if (line.plies.length === 0 && line.ending) run.push(`${describeEnding(line.ending)}.`);
  endRun();
  addVariations(line.ending?.variations ?? [], position, line.plies.at(-1)?.move);
  if (line.unplayed) book.paragraph(`The rest could not be played:\n${line.unplayed}`, ITALIC, { indent });
}

export function addGame(book: Book, game: Game, style: GameStyle): void {
  const { event, date, result } = game.info;
  const details = [event, event?.includes(date ?? "") ? undefined : date, result && describeResult(result)];
  const heading = titleOf(game) ?? style.title ?? "Shogi game";
  book.newPage();
  book.setColumns(1, " ");
  if (style.title && style.title !== heading) book.paragraph(style.title, { ...BODY, size: 13 }, { centred: true });
  book.paragraph(heading, { ...BOLD, size: heading.length > 48 ? 15 : 20 }, { centred: true, after: 3 });
  book.paragraph(
    details.filter((each) => each && each !== heading).join(" · "),
    { ...ITALIC, size: 11.5 },
    { centred: true, after: 8 },
  );
  book.rule(book.y);
  book.y += 12;
  book.setColumns(2, event && event.length < 34 ? event : " ");
  const { pieces, notation } = style;
  if (!handicapOf(game.start) && game.labels.length === 0)
    book.figure(layOutBoard(game.start, { pieces }, { notation }), "Starting position");
  addLine(book, game, game.start, style, 0);
  const last = game.plies.at(-1);
  if (last && game.plies.every(({ labels }) => labels.length === 0)) {
    book.figure(
      layOutBoard(game.positionAt(game.plies.length), { pieces, lastMove: last.move }, { notation }),
      "Final position",
    );
  }
}
