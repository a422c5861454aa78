// Works out where each run of a comment starts.
import { playIfSure } from "../replay/match.js";
import { numberingOf } from "../replay/numbering.js";
import { UNSAID } from "../replay/written.js";
import type { Board } from "../shogi/board.js";
import type { Span } from "../shogi/line.js";
import { NO_MOVE, type MoveCode } from "../shogi/move.js";
import type { Position } from "../shogi/position.js";
import type { QuotedMove, QuotedRun } from "./runs.js";

/** Moves that leave the game's line after `from` plies. */
export interface Route {
  from: number;
  moves: readonly MoveCode[];
}

export interface Placed {
  /** What leads to the run's first move. */
  route: Route;
  moves: MoveCode[];
  spans: Span[];
}

interface Candidate {
  route: Route;
  cost: number;
}

/** How unlikely each kind of place is. Of those where a run replays, the one that costs least must be alone in that. */
const COSTS = {
  goesOn: 1,
  atNumber: 2,
  branchAtNumber: 3,
  atComment: 3,
  laterSentence: 4,
  branch: 5,
};
/** What a doubtful number adds to that. */
const SURCHARGES = { outByOneAtComment: 2.5, outByOne: 3, otherCounting: 2.75, farAway: 4 };
/** A number further than this from the commented move is likelier to count the other way. */
const NEAR = 12;
/** So many earlier runs may be gone on from, and no route is longer. That keeps the time in line with the comment. */
const [RUNS_REMEMBERED, LONGEST_ROUTE] = [4, 80];

const depthOf = ({ from, moves }: Route): number => from + moves.length;
const cutAt = ({ from, moves }: Route, depth: number): Route => ({ from, moves: moves.slice(0, depth - from) });
const endOf = ({ route, moves }: Placed): Route => ({ from: route.from, moves: [...route.moves, ...moves] });

/** A piece and a square with no sign, such as `S4d`, may be merely named. */
const mayBeName = ([{ pattern }]: QuotedMove): boolean =>
  !pattern!.drop && pattern!.captures === undefined && pattern!.promotes === undefined && pattern!.side === UNSAID;

/** Places the runs of the comments along one line of a game. */
export class Placer {
  private readonly board: Board;
  /** How many of the board's moves are the line's. */
  private shared = 0;
  private placed: Placed[] = [];
  /** By the numbers of the comment in hand. A game does not keep how its record counted. */
  private seemsInPairs = false;

  constructor(
    private readonly start: Position,
    private readonly line: readonly MoveCode[],
  ) {
    this.board = start.toBoard();
  }

  /** Forgets the earlier runs, as at the comments of another ply. */
  forget(): void {
    this.placed = [];
  }

  /** `ply` is the number of plies before the comment. */
  placeAll(runs: readonly QuotedRun[], ply: number): Placed[] {
    const all: Placed[] = [];
    this.seemsInPairs = numberingOf(runs.map(({ moves }) => moves.map(([longest]) => longest))) === "pairs";
    for (let index = 0; index < runs.length; index++) {
      const [run, next] = [runs[index], runs[index + 1]];
      const places = this.placesOf(run, ply);
      const together = places.length > 1 && next?.goesOnInSentence ? this.settledBy(next, places) : [];
      if (together.length > 0) index++;
      all.push(...this.remember(places.length === 1 ? places : together));
      if (places.length === 0) all.push(...this.placeInParts(run, ply));
    }
    return all;
  }

  private remember(placed: Placed[]): Placed[] {
    this.placed = [...placed.toReversed(), ...this.placed].slice(0, RUNS_REMEMBERED);
    return placed;
  }

  /** Of the places that fit a run equally well, only one may let the rest of its sentence go on. */
  private settledBy(next: QuotedRun, places: readonly Placed[]): Placed[] {
    const pairs = places.flatMap((first) => {
      const rest = this.replay(endOf(first), next.moves);
      return rest ? [[first, rest.placed]] : [];
    });
    return pairs.length === 1 && !next.isAlternative ? pairs[0] : [];
  }

  private placeInParts(run: QuotedRun, ply: number): Placed[] {
    // Where a later number opens another line, with only a comma before it.
    const split = run.moves.findIndex(([{ number }], index) => index > 0 && number !== UNSAID);
    if (split < 0 || run.moves[0][0].number !== UNSAID) return [];
    const parts = [run.moves.slice(0, split), run.moves.slice(split)];
    return parts.flatMap((moves) => {
      const places = this.placesOf({ ...run, moves }, ply);
      return this.remember(places.length === 1 ? places : []);
    });
  }

  /** The places that fit best. */
  private placesOf(run: QuotedRun, ply: number): Placed[] {
    if (run.moves.length > LONGEST_ROUTE || run.moves.some(([{ pattern }]) => !pattern)) return [];
    const isNumbered = run.moves.some(([{ number }]) => number !== UNSAID);
    const candidates = (isNumbered ? this.byNumber(run, ply) : this.byPlace(run, ply)).sort((a, b) => a.cost - b.cost);
    const fitting = new Map<string, Placed>();
    let least = Infinity;
    for (const { route, cost } of candidates) {
      const tried = cost <= least ? this.replay(route, run.moves) : undefined;
      if (!tried) continue;
      least = cost;
      // Two ways to one position are one place.
      fitting.set(tried.key, fitting.get(tried.key) ?? tried.placed);
    }
    return [...fitting.values()];
  }

  private byNumber({ moves, countsPlies, goesOnInSentence, leaves }: QuotedRun, ply: number): Candidate[] {
    const index = moves.findIndex(([{ number }]) => number !== UNSAID);
    const { number, isWhitesNumber } = moves[index][0];
    const { moveNumber, turn } = this.start;
    const inPairs = (number - 1) * 2 + (isWhitesNumber ? 1 : 0) - (turn === "white" ? 1 : 0) - index;
    const inPlies = [number - moveNumber - index, number - 1 - index];
    const isAtComment = (depth: number): boolean => depth === ply || depth === ply - 1;
    const costOf = (said: number, depth: number): number => {
      const isFar = Math.abs(said - ply) > NEAR;
      const countsOtherWay = !isAtComment(depth) && (this.seemsInPairs ? said !== inPairs : !inPlies.includes(said));
      const error = isAtComment(depth) ? SURCHARGES.outByOneAtComment : SURCHARGES.outByOne;
      return (
        (depth === said ? 0 : error) +
        (isFar ? SURCHARGES.farAway : 0) +
        (countsOtherWay ? SURCHARGES.otherCounting : 0)
      );
    };
    const counts = [...new Set(countsPlies ? inPlies : [...inPlies, inPairs])].flatMap((said) =>
      [said, said - 1, said + 1].map((depth) => ({ depth, cost: costOf(said, depth) })),
    );
    return counts.flatMap(({ depth, cost }) => [
      ...(depth >= 0 && depth <= this.line.length
        ? [{ route: { from: depth, moves: [] }, cost: cost + (depth <= ply ? COSTS.atNumber : COSTS.laterSentence) }]
        : []),
      ...this.placed.map(endOf).flatMap((route, age) => {
        if (depth <= route.from || depth > depthOf(route)) return [];
        const isAnnounced = age === 0 && (goesOnInSentence || !!leaves);
        const kind = depth === depthOf(route) || isAnnounced ? COSTS.goesOn : COSTS.branchAtNumber;
        return { route: cutAt(route, depth), cost: cost + kind + age / RUNS_REMEMBERED };
      }),
    ]);
  }

  private byPlace({ moves, goesOnInSentence, isThreat, isAlternative, leaves }: QuotedRun, ply: number): Candidate[] {
    if (moves.length === 1 && (mayBeName(moves[0]) || isThreat)) return [];
    const [last] = this.placed;
    if (leaves && last) {
      const routes = last.moves.map((_, index) => cutAt(endOf(last), depthOf(last.route) + index));
      const own = leaves === "middle" ? routes.slice(1) : [...routes, ...this.routesAt(ply)];
      return own.map((route) => ({
        route,
        cost: route.moves.length > last.route.moves.length ? COSTS.branch : COSTS.atComment,
      }));
    }
    if (isAlternative && last) {
      const inPlaceOfMove = moves.length === 1 ? [cutAt(endOf(last), depthOf(endOf(last)) - 1)] : [];
      return [...inPlaceOfMove, ...this.placed.map(({ route }) => route)].map((route, cost) => ({ route, cost }));
    }
    // A threat is the mover's own next move, which only seems to fit in the place of this one.
    const atComment = this.routesAt(ply)
      .slice(0, isThreat ? 1 : 2)
      .map((route) => ({ route, cost: COSTS.atComment }));
    const fromEarlier = this.placed.flatMap((earlier, age) => {
      const end = endOf(earlier);
      const goesOn = {
        route: end,
        cost: (goesOnInSentence && age === 0 ? COSTS.goesOn : COSTS.laterSentence) + age / RUNS_REMEMBERED,
      };
      // One move alone fits too many places.
      const depths = moves.length > 1 ? earlier.moves.map((_, index) => depthOf(earlier.route) + index) : [];
      const branches = depths.map((depth) => ({ route: cutAt(end, depth), cost: COSTS.branch + age }));
      return [goesOn, ...branches];
    });
    return [...atComment, ...fromEarlier];
  }

  /** After the commented move, and in its place. */
  private routesAt(ply: number): Route[] {
    return (ply > 0 ? [ply, ply - 1] : [ply]).map((from) => ({ from, moves: [] }));
  }

  private replay(route: Route, run: readonly QuotedMove[]): { placed: Placed; key: string } | undefined {
    const { board, line } = this;
    if (route.moves.length > LONGEST_ROUTE) return undefined;
    board.rewindTo(Math.min(this.shared, route.from));
    while (board.depth < route.from) board.push(line[board.depth]);
    this.shared = route.from;
    for (const move of route.moves) board.push(move);
    const key = board.key();
    const placed: Placed = { route, moves: [], spans: [] };
    for (const readings of run) {
      const written = readings.find((each) => playIfSure(board, each) !== NO_MOVE);
      if (!written) return undefined;
      placed.moves.push(board.lastMove);
      placed.spans.push({ start: written.start, end: written.end });
    }
    return { placed, key };
  }
}
