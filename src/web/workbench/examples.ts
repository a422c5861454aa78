import game from "../../../examples/demon-slayer.txt";
import kif from "../../../examples/handicap.kif";
import problems from "../../../examples/problems.txt";
import typos from "../../../examples/typos.txt";
import variations from "../../../examples/variations.psn";

export const EXAMPLES: Record<string, string> = {
  "A score with typos": typos,
  "An annotated score": game,
  "PSN with variations": variations,
  "Mating problems": problems,
  "A handicap game in KIF": kif,
};
