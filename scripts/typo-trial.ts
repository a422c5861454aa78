// Puts one typo into one move of a game, and sees what comes back.
import { readGames, writeGames, type Game, type WritableFormat } from "../src/index.js";
import { pick, seededRandom, type Random } from "./seeded-games.js";

export interface TrialResult {
  trials: number;
  restored: number;
  /** Reported, and left unplayed or kept as a foul. */
  reported: number;
  repairedWrongly: number;
  wrongInSilence: number;
}

const WESTERN = "PLNSGBRK123456789abcdefghix-*+=";
const CHARACTERS: Partial<Record<WritableFormat, string>> = {
  kif: "歩香桂銀金角飛玉と１２３４５６７８９一二三四五六七八九123456789成打同()",
};

const movesOf = (game: Game | undefined): string[] => game?.plies.map(({ move }) => move.usi) ?? [];

function mistype(random: Random, text: string, characters: string): string {
  const at = random(text.length);
  return (
    text.slice(0, at) + pick(random, [pick(random, [...characters]), "", text[at] + text[at]]) + text.slice(at + 1)
  );
}

/** Replaces, drops or doubles one character, so that the move names no legal one. */
export function typoTrial(games: readonly Game[], format: WritableFormat, trials: number, seed: number): TrialResult {
  const random = seededRandom(seed);
  const result = { trials: 0, restored: 0, reported: 0, repairedWrongly: 0, wrongInSilence: 0 };
  while (result.trials < trials) {
    const { text } = writeGames([pick(random, games)], format);
    const [game] = readGames(text).games;
    if (game.plies.length === 0) continue;
    const index = random(game.plies.length);
    const { start, end } = game.plies[index].span;
    const upToMove = text.slice(0, start) + mistype(random, text.slice(start, end), CHARACTERS[format] ?? WESTERN);
    const alone = readGames(`${upToMove}\n`).games[0]?.plies[index];
    if (alone?.status === "played") continue;
    const { games: read, diagnostics } = readGames(upToMove + text.slice(end));
    const [truth, found] = [movesOf(game), movesOf(read[0])];
    result.trials++;
    if (read.length === 1 && `${found}` === `${truth}`) result.restored++;
    else if (diagnostics.length === 0) result.wrongInSilence++;
    else if (read[0].plies.some(({ status }, at) => status === "repaired" && found[at] !== truth[at]))
      result.repairedWrongly++;
    else result.reported++;
  }
  return result;
}
