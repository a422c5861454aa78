import { ATNSimulator, CharStream, LexerActionType, type DFAState, type Lexer } from "antlr4ng";
import { NEW_STATE, NOT_A_TOKEN, SAME_STATE, SKIPPED } from "../src/syntax/lexer-table.js";

/** The step of ANTLR's lexer that finds where a state goes on a character. Its typings hide it. */
interface Simulator {
  computeTargetState(input: CharStream, state: DFAState, character: number): DFAState;
}

interface State {
  type: number;
  targets: number[];
}

/** Numbers the distinct values of a list in order of first appearance. */
function classify<T>(items: T[], keyOf: (item: T, index: number) => string): number[] {
  const seen = new Map<string, number>();
  return items.map(keyOf).map((key) => seen.get(key) ?? (seen.set(key, seen.size), seen.size - 1));
}

/** Cuts the UTF-16 units into ranges that no transition of the lexer divides. */
function rangeStarts(lexer: Lexer): number[] {
  const labels = lexer.atn.states.flatMap((state) => state?.transitions.flatMap(({ label }) => label ?? []) ?? []);
  const edges = labels.flatMap((label) => [...label].flatMap(({ start, stop }) => [start, stop + 1]));
  if (edges.some((edge) => edge < 0 || edge > 0xffff)) throw new Error("tables take no EOF and no astral character");
  return [...new Set([0, ...edges])].sort((a, b) => a - b);
}

function typeOf(state: DFAState): number {
  if (!state.isAcceptState) return NOT_A_TOKEN;
  const actions = state.lexerActionExecutor?.lexerActions ?? [];
  if (actions.some(({ actionType }) => actionType !== LexerActionType.SKIP)) throw new Error("tables take only skip");
  return actions.length > 0 ? SKIPPED : state.prediction;
}

/** Every state that ANTLR's lexer can reach. State 0 is dead, and state 1 is the start. */
function explore(lexer: Lexer, characters: number[]): State[] {
  lexer.nextToken();
  const simulator = lexer.interpreter as unknown as Simulator;
  const found = [ATNSimulator.ERROR, lexer.interpreter.decisionToDFA[0].s0!];
  const numbers = new Map(found.map((state, number) => [state, number]));
  const states: State[] = [{ type: NOT_A_TOKEN, targets: characters.map(() => 0) }];
  for (let number = 1; number < found.length; number++) {
    const targets = characters.map((character) => {
      const target = simulator.computeTargetState(lexer.inputStream, found[number], character);
      if (!numbers.has(target)) numbers.set(target, found.push(target) - 1);
      return numbers.get(target)!;
    });
    states.push({ type: typeOf(found[number]), targets });
  }
  if (states[1].targets.some((target) => states[target].type === NOT_A_TOKEN))
    throw new Error("the lexer is not total");
  return states;
}

/** Moore's algorithm: states that no text tells apart become one. */
function minimize(states: State[]): State[] {
  let groups = classify(states, ({ type }, number) => (number < 2 ? `#${number}` : `${type}`));
  for (let count = 0; count < new Set(groups).size;) {
    const before = groups;
    count = new Set(before).size;
    groups = classify(states, ({ targets }, number) => `${before[number]}:${targets.map((each) => before[each])}`);
  }
  const minimal: State[] = [];
  states.forEach(({ type, targets }, number) => {
    minimal[groups[number]] ??= { type, targets: targets.map((each) => groups[each]) };
  });
  return minimal;
}

/** The lexer in the packed form that `src/syntax/lexer-table.ts` describes. */
export function packLexerTable(LexerClass: new (input: CharStream) => Lexer): string {
  const lexer = new LexerClass(CharStream.fromString("x"));
  const starts = rangeStarts(lexer);
  const states = minimize(explore(lexer, starts));
  const classes = classify(starts, (_, range) => `${states.map(({ targets }) => targets[range])}`);
  const samples = [...new Set(classes)].map((each) => classes.indexOf(each));
  if (samples.length > 254) throw new Error("the lexer has too many classes of characters");
  const rows = states.map(({ targets }) => samples.map((range) => targets[range]));
  let highest = 1;
  const packedRow = (row: number[], number: number): number[] => {
    const distances = rows.slice(0, number).map((model) => row.filter((target, at) => target !== model[at]).length);
    const model = distances.indexOf(Math.min(...distances));
    const changed = [...row.keys()].filter((at) => row[at] !== rows[model][at]);
    const changes = changed.flatMap((at, index) => {
      const target = row[at] === highest + 1 ? NEW_STATE : row[at] === row[changed[index - 1]] ? SAME_STATE : row[at];
      if (target === NEW_STATE) highest++;
      return [at - (changed[index - 1] ?? 0), target];
    });
    return [states[number].type, model, changed.length, ...changes];
  };
  return [
    ...[samples.length, states.length, starts.length],
    ...starts.flatMap((start, range) => [(starts[range + 1] ?? 0x10000) - start, classes[range]]),
    ...rows.flatMap((row, number) => (number === 0 ? [] : packedRow(row, number))),
  ].join();
}
