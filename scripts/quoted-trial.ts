// Sentences made around seeded lines: how many of those lines are found, and in the right place.
import { findQuotedLines, formatMove, type Game, type Move, type MoveNotation, type Position } from "../src/index.js";
import { pick, seededRandom, type Random } from "./seeded-games.js";

export interface QuotedTrial {
  found: number;
  missed: number;
  misplaced: number;
}

const BRANCHING = {
  western: ["FIRST is even, and SECOND is no better.", "FIRST is the main line. Instead, SECOND loses."],
  japanese: ["FIRSTは互角。途中SECONDもある。"],
};
/** FIRST is a line. SECOND goes on from its end, or branches off it. */
const SENTENCES = {
  "one line": {
    western: ["Better is FIRST, with the attack.", "After FIRST the king on 5a is weak.", "Here (FIRST) was an idea."],
    japanese: ["ここはFIRSTで先手よし。", "FIRSTと進めば難しい。"],
  },
  "a line that goes on": {
    western: ["FIRST wins material, but SECOND is strong.", "FIRST is answered by SECOND."],
    japanese: ["FIRSTにはSECONDで難しい。", "FIRSTが有力。以下SECONDと進む。"],
  },
  "a branch with a number": BRANCHING,
  "a branch with no number": BRANCHING,
  "a number that is out by one": {
    western: ["Better is FIRST, with the attack.", "After FIRST the king on 5a is weak."],
    japanese: ["FIRSTで先手よし。"],
  },
};
export type SentenceKind = keyof typeof SENTENCES;
export const SENTENCE_KINDS = Object.keys(SENTENCES) as SentenceKind[];

/** What may be added to a line's number. Undefined stands for no number. */
const ERRORS: Partial<Record<SentenceKind, (number | undefined)[]>> = {
  "a branch with a number": [0],
  "a branch with no number": [undefined],
  "a number that is out by one": [-1, 1],
};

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

/** `error` is added to the line's number. With none, it has no number. */
function textOf(game: Game, line: Seeded, notation: MoveNotation, error: number | undefined): string {
  let position = startOf(game, line);
  const texts = line.moves.map((move, index) => {
    const text = formatMove(position, move, { notation, previous: line.moves[index - 1] });
    position = position.play(move);
    return text;
  });
  const number = Math.max(1, line.from + line.lead.length + 1 + (error ?? 0));
  if (notation === "japanese") return (error === undefined ? "" : `${number}手目`) + texts.join("");
  return (error === undefined ? "" : `${number}.`) + texts.join(" ");
}

const keyOf = ({ from, lead, moves }: Seeded): string => `${from} ${lead} ${moves}`;

/** Lines of 2 to 8 moves, in place of a commented move or after it. */
export function quotedTrial(
  games: readonly Game[],
  notation: MoveNotation,
  kind: SentenceKind,
  trials: number,
): QuotedTrial {
  const random = seededRandom(1);
  const result = { found: 0, missed: 0, misplaced: 0 };
  const usable = games.filter(({ plies }) => plies.length > 2);
  const errorOf = (): number | undefined => pick(random, ERRORS[kind] ?? [0, undefined]);
  for (let trial = 0; trial < trials; trial++) {
    const game = pick(random, usable);
    const ply = 1 + random(game.plies.length - 2);
    const first = seededLine(random, game, ply - random(2), []);
    const shared = SENTENCES[kind] === BRANCHING ? 1 + random(first.moves.length - 1) : first.moves.length;
    const second = seededLine(random, game, first.from, first.moves.slice(0, shared));
    const sentence = pick(random, SENTENCES[kind][notation === "japanese" ? "japanese" : "western"]);
    const comment = sentence
      .replace("FIRST", textOf(game, first, notation, errorOf()))
      .replace("SECOND", second.moves.length > 0 ? textOf(game, second, notation, errorOf()) : "nothing");
    const meant = (sentence.includes("SECOND") && second.moves.length > 0 ? [first, second] : [first]).map(keyOf);
    const found = findQuotedLines(game.at(ply).with({ comments: [comment] }).game).map(keyOf);
    if (found.some((key) => !meant.includes(key))) result.misplaced++;
    else result[found.length === meant.length ? "found" : "missed"]++;
  }
  return result;
}
