import { BailErrorStrategy, ParserATNSimulator, PredictionMode, TerminalNode } from "antlr4ng";
import type { ParseTree, Parser, ParserRuleContext, RecognitionException, Token, TokenStream } from "antlr4ng";
import { unpackLexerTable, type LexerTable } from "./lexer-table.js";
import { LIMITS, tooDeep } from "./limits.js";
import { EOF, Tokens, Word, wordOf } from "./tokens.js";

/** Where a text left its grammar: the token that did not fit, and the innermost rule as far as it got. */
export class Mismatch {
  constructor(
    readonly found: Word,
    readonly rule: ParserRuleContext,
  ) {}
}

/** Stops at the first error, with no message: readers say what is wrong in their own words. */
class StopAtMismatch extends BailErrorStrategy {
  constructor(private readonly closer: number | undefined) {
    super();
  }

  override reportMatch(): void {}

  override reportError(): void {}

  override recover(parser: Parser, error: RecognitionException): never {
    throw new Mismatch(wordOf(error.offendingToken ?? parser.getCurrentToken()), parser.context!);
  }

  override recoverInline(parser: Parser): never {
    const found = wordOf(parser.getCurrentToken());
    if (this.closer === undefined || !parser.isExpectedToken(this.closer)) throw new Mismatch(found, parser.context!);
    return new Word(this.closer, "", found.start, found.start) as never;
  }
}

/** Follows the predictions that ANTLR has already learnt without allocating, and asks it about the rest. */
class CachedPrediction extends ParserATNSimulator {
  override adaptivePredict(input: TokenStream, decision: number, context: ParserRuleContext | null): number {
    let state = this.decisionToDFA[decision].s0;
    for (let distance = 1; state; distance++) {
      state = state.edges[input.LA(distance) + 1];
      if (state?.isAcceptState) return state.prediction;
    }
    return super.adaptivePredict(input, decision, context);
  }
}

/** A rule deeper than this can only come from nested brackets, which take at most three rules each. */
const MAX_RULE_DEPTH = 3 * LIMITS.variationDepth + 10;

/** Most rules have one child, and pushing to an empty array reserves room for many. */
function adopt(parent: ParserRuleContext, child: ParseTree): void {
  if (parent.children.length > 0) parent.children.push(child);
  else (parent as { children: ParseTree[] }).children = [child];
}

type ParserClass<P extends Parser> = new (input: TokenStream) => P;

/** The generated parser, with the steps that it takes for every token cut down to what builds the tree. */
function leanParser(Generated: ParserClass<Parser>, tokens: Tokens, closer: number | undefined): Parser {
  let depth = 0;
  abstract class Lean extends Generated {
    override match(type: number): Token {
      return tokens.current.type === type ? this.consume() : this.errorHandler.recoverInline(this);
    }

    override consume(): Token {
      const token = tokens.current as unknown as Token;
      const node = new TerminalNode(token);
      node.parent = this.context;
      adopt(this.context!, node);
      if (token.type !== EOF) tokens.consume();
      return token;
    }

    override enterRule(context: ParserRuleContext, state: number): void {
      const { parent } = context;
      depth = parent ? depth + 1 : 0;
      if (depth > MAX_RULE_DEPTH) throw tooDeep(tokens.current.start);
      if (parent) adopt(parent, context);
      context.start = tokens.current as unknown as Token;
      this.state = state;
      this.context = context;
    }

    // Only labelled alternatives need this step, and the shipped grammars have none.
    override enterOuterAlt(): void {}

    override exitRule(): void {
      const context = this.context!;
      depth--;
      context.stop = tokens.LT(-1) as unknown as Token;
      this.state = context.invokingState;
      this.context = context.parent;
    }
  }
  const parser = new (Lean as unknown as ParserClass<Parser>)(tokens.asStream());
  parser.errorHandler = new StopAtMismatch(closer);
  parser.interpreter = new CachedPrediction(parser, parser.atn, parser.interpreter.decisionToDFA);
  // No shipped grammar needs full context: a test holds their trees against those of full LL prediction.
  parser.interpreter.predictionMode = PredictionMode.SLL;
  return parser;
}

/** A lexer table, unpacked when it is first used. */
export class Lexicon {
  private table: LexerTable | undefined;

  constructor(private readonly packedTable: string) {}

  newTokens(): Tokens {
    return new Tokens((this.table ??= unpackLexerTable(this.packedTable)));
  }
}

/** The one driver that runs every shipped grammar. It keeps one parser, made when it is first needed. */
export class Grammar<P extends Parser> extends Lexicon {
  private machine: { tokens: Tokens; parser: P } | undefined;

  /** A missing `closer` token is no mismatch: the tree gets an empty one. */
  constructor(
    private readonly Generated: ParserClass<P>,
    packedTable: string,
    private readonly closer?: number,
  ) {
    super(packedTable);
  }

  /** The tokens that `parse` reads. Open them on a text first. */
  get tokens(): Tokens {
    return (this.machine ?? this.build()).tokens;
  }

  parse<Tree extends ParserRuleContext>(rule: (parser: P) => Tree): Tree | Mismatch {
    const { parser } = this.machine ?? this.build();
    parser.context = null;
    parser.state = -1;
    try {
      return rule(parser);
    } catch (thrown) {
      if (thrown instanceof Mismatch) return thrown;
      throw thrown;
    }
  }

  parseText<Tree extends ParserRuleContext>(text: string, rule: (parser: P) => Tree): Tree | Mismatch {
    this.tokens.open(text);
    return this.parse(rule);
  }

  private build(): { tokens: Tokens; parser: P } {
    const tokens = this.newTokens();
    return (this.machine = { tokens, parser: leanParser(this.Generated, tokens, this.closer) as P });
  }
}
