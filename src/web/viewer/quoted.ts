// The moves that a step's comments quote, as steps of their own.
import { newPly } from "../../game/cursor.js";
import type { Game } from "../../game/game.js";
import { lineTexts, type MoveNotation } from "../../notation/move-text.js";
import { linesQuotedIn } from "../../quoted/index.js";
import { Placer } from "../../quoted/places.js";
import { reflow } from "../../render/describe.js";
import type { Span } from "../../shogi/line.js";
import { lastOf, pliesTo, positionOf, type Step } from "./steps.js";

export interface Link extends Span {
  step: Step;
}

/** A comment as it is shown, and its links in the order of the text. */
export interface LinkedComment {
  text: string;
  links: Link[];
}

function stepAtDepth(last: Step, depth: number): Step {
  let step = last;
  while (step.depth > depth) step = step.parent!;
  return step;
}

export function linkedComments(game: Game, home: Step, notation: MoveNotation): LinkedComment[] {
  const comments = home.comments.map((comment): LinkedComment => ({ text: reflow(comment), links: [] }));
  if (comments.length === 0) return comments;
  const last = lastOf(home);
  const line = pliesTo(last).map(({ move }) => move.code);
  const texts = comments.map(({ text }) => text);
  /** The first quoted steps after each step of the game, whose own list is left as it is. */
  const firsts = new Map<Step, Step[]>();
  for (const { comment, from, lead, moves, spans } of linesQuotedIn(texts, home.depth, new Placer(game, line))) {
    let parent = stepAtDepth(last, from);
    const plies = [...lead, ...moves].map(newPly);
    const names = lineTexts(positionOf(game, parent), { plies }, notation, parent.ply?.move);
    if (!firsts.has(parent)) firsts.set(parent, []);
    plies.forEach((ply, index) => {
      const siblings = firsts.get(parent) ?? parent.next;
      const known = siblings.find((step) => step.ply!.move === ply.move);
      const step = known ?? {
        parent,
        ply,
        depth: parent.depth + 1,
        text: names[index],
        labels: [],
        comments: [],
        next: [],
        home,
      };
      if (!known) siblings.push(step);
      if (index >= lead.length) comments[comment].links.push({ ...spans[index - lead.length], step });
      parent = step;
    });
  }
  return comments;
}
