import type { Writer } from "../format.js";
import { boardLines } from "../japanese/board.js";
import { playerNames } from "../japanese/writing.js";
import { shownPosition } from "../writing.js";

export const bodWriter: Writer = {
  holds: [],
  write: (game, { ply }) => `${boardLines(shownPosition(game, ply), playerNames(game.start)).join("\n")}\n`,
  separator: "\n",
};
