import { fromCharacters } from "./packed-numbers.js";

/** What `scripts/tables.ts` makes of a grammar. */
export interface PackedTables {
  lexer: string;
  decisions: Record<number, string>;
}

/**
 * An automaton as a flat table. A lexer's reads characters, and a state's value is its token type.
 * A decision's reads token types, and a state's value is twice its alternative, plus one if that is final.
 */
export interface Table {
  classOf: Uint8Array;
  /** A row for each state: its value, then the offset of the next state's row for each class. */
  rows: Int32Array;
  /** The offset of the start state's row. The row at 0 is the dead state. */
  start: number;
}

export const NOT_A_TOKEN = 0;
export const SKIPPED = -2;
// Two targets that compress better than the numbers they stand for: the first state not yet named, and the last one.
export const NEW_STATE = -1;
export const SAME_STATE = -2;

/** Each row is packed as changes to an earlier one. */
export function unpackTable(packed: string): Table {
  const [[classes, ...ranges], values, models, counts, places, targets] = packed.split(" ").map(fromCharacters);
  const classOf = new Uint8Array(ranges.reduce((sum, length, at) => (at % 2 === 0 ? sum + length : sum), 0));
  for (let at = 0, from = 0; at < ranges.length; at += 2) classOf.fill(ranges[at + 1] + 1, from, (from += ranges[at]));
  const width = classes + 1;
  const rows = new Int32Array((values.length + 1) * width);
  for (let state = 1, change = 0, highest = 1, target = 0; state <= values.length; state++) {
    const [row, model] = [state * width, (state - models[state - 1]) * width];
    rows.copyWithin(row, model, model + width);
    rows[row] = values[state - 1];
    for (let left = counts[state - 1], cell = 1; left > 0; left--, change++) {
      cell += places[change] >> 1;
      target = targets[change] === NEW_STATE ? highest + 1 : targets[change] === SAME_STATE ? target : targets[change];
      highest = Math.max(highest, target);
      // An odd place changes every later cell that was like this one, too.
      for (let each = cell; each < (places[change] & 1 ? width : cell + 1); each++) {
        if (rows[model + each] === rows[model + cell]) rows[row + each] = target * width;
      }
    }
  }
  return { classOf, rows, start: width };
}
