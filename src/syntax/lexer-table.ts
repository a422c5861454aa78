/**
 * A grammar's lexer as a flat table. `scripts/lexer-tables.ts` runs ANTLR's own lexer to completion to make it,
 * and packs it as one list of numbers:
 *
 *     classes, states, ranges, then (length, class) for each range of UTF-16 units,
 *     then for each state from 1: token type, an earlier state whose row it copies, changes,
 *     and (step to the next class that differs, target) for each change.
 */
export interface LexerTable {
  classOf: Uint8Array;
  /** A row for each state: its token type, then the offset of the next state's row for each class. */
  rows: Int32Array;
  /** The offset of the start state's row. The row at 0 is the dead state. */
  start: number;
}

export const NOT_A_TOKEN = 0;
export const SKIPPED = -2;
// Two targets that compress better than the numbers they stand for: the first state not yet named, and the last one.
export const NEW_STATE = -1;
export const SAME_STATE = -2;

export function unpackLexerTable(packed: string): LexerTable {
  const numbers: number[] = JSON.parse(`[${packed}]`);
  let at = 0;
  const next = (): number => numbers[at++];
  const [width, states, ranges] = [next() + 1, next(), next()];
  const classOf = new Uint8Array(0x10000);
  for (let range = 0, from = 0; range < ranges; range++) {
    const to = from + next();
    classOf.fill(next() + 1, from, to);
    from = to;
  }
  const rows = new Int32Array(states * width);
  for (let state = 1, highest = 1; state < states; state++) {
    const [type, model, changes] = [next(), next() * width, next()];
    rows.copyWithin(state * width, model, model + width);
    rows[state * width] = type;
    for (let change = 0, cell = state * width + 1, target = 0; change < changes; change++) {
      cell += next();
      const packedTarget = next();
      target = packedTarget === NEW_STATE ? ++highest : packedTarget === SAME_STATE ? target : packedTarget;
      rows[cell] = target * width;
    }
  }
  return { classOf, rows, start: width };
}
