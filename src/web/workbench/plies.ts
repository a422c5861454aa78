import type { Line, Ply } from "../../shogi/game.js";

/** Every ply of a game, variations included. The worker and the page name a ply by its place in this list. */
export function allPlies({ plies, ending }: Line): Ply[] {
  return [
    ...plies,
    ...[...plies, ...(ending ? [ending] : [])].flatMap(({ variations }) => variations.flatMap(allPlies)),
  ];
}
