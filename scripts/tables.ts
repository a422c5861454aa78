// Runs ANTLR's own lexer and prediction to completion, and keeps every state that they reach as a table.
import {
  ATNSimulator,
  CharStream,
  CommonTokenStream,
  DFAState,
  LexerActionType,
  ParserRuleContext,
  PredictionMode,
} from "antlr4ng";
import type { ATNConfigSet, ATNState, DFA, Lexer, Parser, TokenStream } from "antlr4ng";
import { NOT_A_TOKEN, SKIPPED } from "../src/syntax/table.js";
import { packTable, type State } from "./pack-table.js";

const MOST_STATES = 20_000;

// Steps of ANTLR's simulators that their typings hide.
interface LexerSteps {
  computeTargetState(input: CharStream, state: DFAState, character: number): DFAState;
}

interface PredictionSteps {
  predictionState: { dfa: DFA };
  computeStartState(state: ATNState, context: ParserRuleContext, fullContext: boolean): ATNConfigSet;
  addDFAState(dfa: DFA, state: DFAState): DFAState;
  computeTargetState(dfa: DFA, state: DFAState, token: number): DFAState;
  getAltThatFinishedDecisionEntryRule(configs: ATNConfigSet): number;
}

function explore(
  start: DFAState,
  symbols: number[],
  next: (state: DFAState, symbol: number) => DFAState,
  valueOf: (state: DFAState) => number,
): State[] {
  const found = [ATNSimulator.ERROR, start];
  const numbers = new Map(found.map((state, number) => [state, number]));
  const states: State[] = [{ value: 0, targets: symbols.map(() => 0) }];
  for (let number = 1; number < found.length; number++) {
    if (number > MOST_STATES)
      throw new Error("the grammar needs recursion to find a token or to choose an alternative");
    const targets = symbols.map((symbol) => {
      const target = next(found[number], symbol);
      if (!numbers.has(target)) numbers.set(target, found.push(target) - 1);
      return numbers.get(target)!;
    });
    states.push({ value: valueOf(found[number]), targets });
  }
  return states;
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

function lexerTable(lexer: Lexer): string {
  const starts = rangeStarts(lexer);
  const steps = lexer.interpreter as unknown as LexerSteps;
  lexer.nextToken();
  const next = (state: DFAState, character: number): DFAState =>
    steps.computeTargetState(lexer.inputStream, state, character);
  const states = explore(lexer.interpreter.decisionToDFA[0].s0!, starts, next, typeOf);
  if (states[1].targets.some((target) => states[target].value === NOT_A_TOKEN))
    throw new Error("the lexer is not total");
  return packTable(states, [...starts, 0x10000]);
}

/** SLL prediction, which a test holds against full LL. Symbols are token types plus one, so that EOF is 0. */
function predictionTable(parser: Parser, decision: number): string {
  const steps = parser.interpreter as unknown as PredictionSteps;
  const dfa = parser.interpreter.decisionToDFA[decision];
  steps.predictionState = { dfa };
  parser.interpreter.predictionMode = PredictionMode.SLL;
  const start = steps.addDFAState(
    dfa,
    DFAState.fromConfigs(steps.computeStartState(dfa.atnStartState!, ParserRuleContext.empty, false)),
  );
  const bounds = Array.from({ length: parser.atn.maxTokenType + 3 }, (_, symbol) => symbol);
  const next = (state: DFAState, symbol: number): DFAState =>
    state.isAcceptState ? ATNSimulator.ERROR : steps.computeTargetState(dfa, state, symbol - 1);
  const valueOf = (state: DFAState): number =>
    state.isAcceptState ? state.prediction * 2 + 1 : steps.getAltThatFinishedDecisionEntryRule(state.configs) * 2;
  return packTable(explore(start, bounds.slice(0, -1), next, valueOf), bounds);
}

/** The tables of a grammar: its lexer's, and one for each of the `decisions` that one token cannot settle. */
export function tablesOf(
  LexerClass: new (input: CharStream) => Lexer,
  ParserClass: new (input: TokenStream) => Parser,
  decisions: number[],
): object {
  const lexer = new LexerClass(CharStream.fromString("x"));
  const parser = new ParserClass(new CommonTokenStream(lexer));
  return {
    lexer: lexerTable(lexer),
    decisions: Object.fromEntries(decisions.map((decision) => [decision, predictionTable(parser, decision)])),
  };
}
