import { newPly } from "../game/cursor.js";
import type { Game } from "../game/game.js";
import { withLineMerged } from "../game/merge.js";
import * as tree from "../game/place.js";
import { forksOf, type Line, type Ply, type Span } from "../shogi/line.js";
import { Move } from "../shogi/move.js";
import { Placer } from "./places.js";
import { runsIn } from "./runs.js";

/** A line of moves that a comment quotes. */
export interface QuotedLine {
  /** The ply that has the comment, in any line of the game. Undefined for a comment before the first move. */
  readonly ply: Ply | undefined;
  /** The index of the comment among that ply's. */
  readonly comment: number;
  /** The line leaves the moves of the game after that many plies. */
  readonly from: number;
  /** The moves of earlier quoted lines that lead from there to its own. */
  readonly lead: readonly Move[];
  readonly moves: readonly Move[];
  /** The place of each of `moves` in the comment. */
  readonly spans: readonly Span[];
}

/** The lines that the comments after `ply` plies quote. `placer` has the moves of the line that they stand in. */
export function linesQuotedIn(comments: readonly string[], ply: number, placer: Placer): Omit<QuotedLine, "ply">[] {
  placer.forget();
  return comments.flatMap((text, comment) =>
    placer.placeAll(runsIn(text), ply).map(({ route, moves, spans }) => ({
      comment,
      from: route.from,
      lead: route.moves.map(Move.ofCode),
      moves: moves.map(Move.ofCode),
      spans,
    })),
  );
}

/** Each quoted line, with the plies of the line that its comment stands in, from the start of the game. */
function* quotedAlong(game: Game, line: Line, before: readonly Ply[]): Generator<[QuotedLine, readonly Ply[]]> {
  const plies = [...before, ...line.plies];
  const placer = new Placer(
    game,
    plies.map(({ move }) => move.code),
  );
  for (const found of line === game ? linesQuotedIn(game.comments, 0, placer) : [])
    yield [{ ply: undefined, ...found }, plies];
  for (const [index, fork] of forksOf(line).entries()) {
    const depth = before.length + index;
    const ply = line.plies[index];
    for (const found of ply ? linesQuotedIn(ply.comments, depth + 1, placer) : []) yield [{ ply, ...found }, plies];
    for (const variation of fork.variations) yield* quotedAlong(game, variation, plies.slice(0, depth));
  }
}

/** The runs of moves in a game's comments that replay, each from the one place that fits it best. */
export function findQuotedLines(game: Game): QuotedLine[] {
  return Array.from(quotedAlong(game, game, []), ([line]) => line);
}

/** The game with its quoted lines as variations, joined into a tree. The comments stay as they are. */
export function withQuotedLines(game: Game): Game {
  let place = tree.startOf(game, game.start);
  for (const [{ from, lead, moves }, plies] of quotedAlong(game, game, [])) {
    const whole = [...plies.slice(0, from).map(({ move }) => move), ...lead, ...moves];
    // With no ending to be an alternative to, moves after the last would become a part of the game.
    const wouldLengthen = !game.ending && game.plies.every(({ move }, index) => move === whole[index]);
    if (!wouldLengthen) place = withLineMerged(place, { ...tree.EMPTY_LINE, plies: whole.map(newPly) });
  }
  return game.withLine(() => tree.mainLineOf(place));
}
