// Sentences made around seeded lines: how many of those lines are found, and in the right place.
import { findQuotedLines, formatMove, type Game, type Move, type MoveNotation, type Position } from "../src/index.js";
import { replays } from "./explanations.js";
import { pick, seededRandom, type Random } from "./seeded-games.js";

export interface QuotedTrial {
  found: number;
  missed: number;
  misplaced: number;
}

/** In a sentence, FIRST and SECOND are lines, and LEFT is the move of FIRST that SECOND replaces. */
interface Kind {
  western: string[];
  japanese: string[];
  /** Where SECOND leaves FIRST. */
  second?: "start" | "middle" | "end";
  /** What may be added to a line's number. Undefined stands for no number. */
  errors?: (number | undefined)[];
  inPairs?: boolean;
  /** Whether SECOND replays in its own place alone. Sentences for which that is not so belong to the other kind. */
  fitsOnce?: boolean;
}

const ONE_LINE: Kind = {
  western: ["Better is FIRST, with the attack.", "After FIRST the king on 5a is weak.", "Here (FIRST) was an idea."],
  japanese: ["ここはFIRSTで先手よし。", "FIRSTと進めば難しい。"],
};
const BRANCH: Kind = {
  western: ["FIRST is even, and SECOND loses.", "FIRST is the main line. In this line, SECOND loses."],
  japanese: ["FIRSTは互角。途中SECONDもある。"],
  second: "middle",
};
const KINDS = {
  "one line": ONE_LINE,
  "a number that is out by one": { ...ONE_LINE, errors: [-1, 1] },
  "a line that goes on": {
    western: ["FIRST wins material, but SECOND is strong.", "FIRST is answered by SECOND."],
    japanese: ["FIRSTにはSECONDで難しい。", "FIRSTが有力。以下SECONDと進む。"],
    second: "end",
  },
  "an alternative": {
    western: [
      "FIRST is the main line. Instead, SECOND loses.",
      "He had FIRST or SECOND.",
      "FIRST is even, and SECOND is no better.",
    ],
    japanese: ["FIRSTは互角。代えてSECONDもある。", "FIRSTまたはSECONDが有力。"],
    second: "start",
  },
  "a branch with a number": { ...BRANCH, errors: [0] },
  "a branch with a number of pairs": { ...BRANCH, errors: [0], inPairs: true },
  "a branch that names the move it replaces": {
    western: [
      "FIRST is even. Instead of LEFT, SECOND loses.",
      "FIRST is even, and SECOND instead of LEFT is no better.",
    ],
    japanese: ["FIRSTは互角。LEFTに代えてSECONDもある。", "FIRSTは互角。途中LEFTでSECONDもある。"],
    second: "middle",
    errors: [undefined],
  },
  "a branch that only its moves place": { ...BRANCH, errors: [undefined], fitsOnce: true },
  "a branch that nothing places": { ...BRANCH, errors: [undefined], fitsOnce: false },
} satisfies Record<string, Kind>;
export type SentenceKind = keyof typeof KINDS;
export const SENTENCE_KINDS = Object.keys(KINDS) as SentenceKind[];

/** A line that leaves the game after `from` plies, by way of `lead`. */
interface Seeded {
  from: number;
  lead: readonly Move[];
  moves: readonly Move[];
}

const startOf = (game: Game, { from, lead }: Omit<Seeded, "moves">): Position =>
  lead.reduce((position, move) => position.play(move), game.positionAt(from));

function seededLine(random: Random, game: Game, from: number, lead: readonly Move[]): Seeded {
  const [moves, length] = [[] as Move[], 2 + random(7)];
  for (let position = startOf(game, { from, lead }); moves.length < length && position.legalMoves().length > 0;) {
    const legal = position.legalMoves();
    const onBoard = legal.filter(({ drop }) => !drop);
    moves.push(pick(random, onBoard.length > 0 && random(4) > 0 ? onBoard : legal));
    position = position.play(moves[moves.length - 1]);
  }
  return { from, lead, moves };
}

function textsOf(game: Game, line: Seeded, notation: MoveNotation): string[] {
  let position = startOf(game, line);
  return line.moves.map((move, index) => {
    const text = formatMove(position, move, { notation, previous: line.moves[index - 1] });
    position = position.play(move);
    return text;
  });
}

/** What stands before a line that starts after so many plies. Japanese never counts pairs. */
function numberAt(depth: number, notation: MoveNotation, inPairs: boolean): string {
  if (notation === "japanese") return `${depth + 1}手目`;
  return inPairs ? `${(depth >> 1) + 1}${depth % 2 === 0 ? "." : "..."}` : `${depth + 1}.`;
}

/** By brute force: at the commented move, after it, and at each step of the first line. */
function countPlaces(game: Game, ply: number, first: Seeded, texts: readonly string[]): number {
  const inFirst = first.moves.map((_, at) => startOf(game, { from: first.from, lead: first.moves.slice(0, at + 1) }));
  const places = [game.positionAt(ply - 1), game.positionAt(ply), ...inFirst];
  return new Set(places.filter((position) => replays({ position }, texts)).map(String)).size;
}

/** Undefined if the lines that came up do not suit the kind. */
function sentenceIn(random: Random, game: Game, kind: Kind, notation: MoveNotation): [Game, Seeded[]] | undefined {
  const ply = 1 + random(game.plies.length - 2);
  const first = seededLine(random, game, ply - random(2), []);
  const { length } = first.moves;
  if (length < 2) return undefined;
  const shared = { start: 0, middle: 1 + random(length - 1), end: length }[kind.second ?? "end"];
  const second = seededLine(random, game, first.from, first.moves.slice(0, shared));
  const texts = [first, second].map((line) => textsOf(game, line, notation));
  if (kind.second && (second.moves.length === 0 || second.moves[0] === first.moves[shared])) return undefined;
  if (kind.fitsOnce !== undefined && kind.fitsOnce !== (countPlaces(game, ply, first, texts[1]) === 1))
    return undefined;
  const [one, other] = [first, second].map(({ from, lead }, index) => {
    const error = pick(random, kind.errors ?? [0, undefined]);
    const number =
      error === undefined ? "" : numberAt(Math.max(0, from + lead.length + error), notation, !!kind.inPairs);
    return number + texts[index].join(notation === "japanese" ? "" : " ");
  });
  const sentence = pick(random, kind[notation === "japanese" ? "japanese" : "western"]);
  const comment = sentence.replace("FIRST", one).replace("SECOND", other).replace("LEFT", texts[0][shared]);
  const commented = game.at(ply).with({ comments: [comment] }).game;
  return [commented.withNumbering(kind.inPairs ? "pairs" : "plies"), kind.second ? [first, second] : [first]];
}

/** A line may open with the game's own move, so two ways to say where it starts can be the same. */
const keyIn = ({ plies }: Game, { from, lead, moves }: Seeded): string =>
  `${[...plies.slice(0, from).map(({ move }) => move), ...lead]} ${moves}`;

/** Lines of 2 to 8 moves, in place of a commented move or after it. */
export function quotedTrial(
  games: readonly Game[],
  notation: MoveNotation,
  kind: SentenceKind,
  trials: number,
): QuotedTrial {
  const random = seededRandom(1);
  const result = { found: 0, missed: 0, misplaced: 0 };
  const usable = games.filter(({ plies, start }) => plies.length > 2 && start.turn === "black");
  for (let made = 0; made < trials;) {
    const [game, lines] = sentenceIn(random, pick(random, usable), KINDS[kind], notation) ?? [];
    if (!game) continue;
    made++;
    const [meant, found] = [lines!, findQuotedLines(game)].map((each) => each.map((line) => keyIn(game, line)));
    const isMisplaced = found.some((key) => !meant.includes(key));
    const isFound = !isMisplaced && found.length === meant.length;
    if (isFound) result.found++;
    else result[isMisplaced ? "misplaced" : "missed"]++;
  }
  return result;
}
