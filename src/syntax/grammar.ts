import { TerminalNode } from "antlr4ng";
import type {
  DefaultErrorStrategy,
  ParseTree,
  Parser,
  ParserATNSimulator,
  ParserRuleContext,
  Token,
  TokenStream,
} from "antlr4ng";
import { LIMITS, tooDeep } from "./limits.js";
import { unpackTable, type PackedTables, type Table } from "./table.js";
import { EOF, Tokens, Word } from "./tokens.js";

/** Where a text left its grammar: the token that did not fit, and the innermost rule as far as it got. */
export class Mismatch {
  constructor(
    readonly found: Word,
    readonly rule: ParserRuleContext,
  ) {}
}

/** Stands in for ANTLR's error strategy. It stops at the first error, and readers say what is wrong in their own words. */
class StopAtMismatch {
  constructor(private readonly tokens: Tokens) {}

  sync(): void {}

  reportMatch(): void {}

  reportError(): void {}

  recover(parser: Parser): never {
    throw new Mismatch(this.tokens.current, parser.context!);
  }

  recoverInline(parser: Parser): never {
    return this.recover(parser);
  }
}

/** Stands in for ANTLR's prediction, with the tables that were made from it. */
class TablePrediction {
  private readonly tables: Table[] = [];

  constructor(private readonly packed: PackedTables["decisions"]) {}

  adaptivePredict(tokens: Tokens, decision: number, context: ParserRuleContext): number {
    const { classOf, rows, start } = (this.tables[decision] ??= unpackTable(this.packed[decision]));
    for (let distance = 1, state = start; ; distance++) {
      const word = tokens.LT(distance)!;
      const next = rows[state + classOf[word.type - EOF]];
      if (next === 0 && rows[state] === 0) throw new Mismatch(word, context);
      if (next === 0 || rows[next] & 1) return rows[next || state] >> 1;
      state = next;
    }
  }
}

/** A rule deeper than this can only come from nested brackets, which take at most eight rules each (in JSON). */
const MAX_RULE_DEPTH = 8 * LIMITS.variationDepth + 10;

/** Most rules have one child, and pushing to an empty array reserves room for many. */
function adopt(parent: ParserRuleContext, child: ParseTree): void {
  if (parent.children.length > 0) parent.children.push(child);
  else (parent as { children: ParseTree[] }).children = [child];
}

type ParserClass<P extends Parser> = new (input: TokenStream, interpreter?: ParserATNSimulator) => P;

/** The generated parser, with the steps that it takes for every token cut down to what builds the tree. */
function leanParser(
  Generated: ParserClass<Parser>,
  tokens: Tokens,
  prediction: TablePrediction,
  closer: number | undefined,
): Parser {
  let depth = 0;
  abstract class Lean extends Generated {
    override match(type: number): Token {
      const found = tokens.current;
      if (found.type === type) return this.consume();
      if (type !== closer) throw new Mismatch(found, this.context!);
      return new Word(type, "", found.start, found.start) as unknown as Token;
    }

    override consume(): Token {
      const token = tokens.current as unknown as Token;
      const node = new TerminalNode(token);
      node.parent = this.context;
      adopt(this.context!, node);
      if (token.type !== EOF) tokens.consume();
      return token;
    }

    override enterRule(context: ParserRuleContext): void {
      const { parent } = context;
      depth = parent ? depth + 1 : 0;
      if (depth > MAX_RULE_DEPTH) throw tooDeep(tokens.current.start);
      if (parent) adopt(parent, context);
      context.start = tokens.current as unknown as Token;
      this.context = context;
    }

    // Only labelled alternatives need this step, and the shipped grammars have none.
    override enterOuterAlt(): void {}

    override exitRule(): void {
      const context = this.context!;
      depth--;
      context.stop = tokens.LT(-1) as unknown as Token;
      this.context = context.parent;
    }
  }
  const parser = new (Lean as unknown as ParserClass<Parser>)(
    tokens.asStream(),
    prediction as unknown as ParserATNSimulator,
  );
  parser.errorHandler = new StopAtMismatch(tokens) as unknown as DefaultErrorStrategy;
  return parser;
}

/** A grammar's lexer. Its table is unpacked when it is first used. */
export class Lexicon {
  private table: Table | undefined;

  constructor(protected readonly packed: PackedTables) {}

  newTokens(): Tokens {
    return new Tokens((this.table ??= unpackTable(this.packed.lexer)));
  }
}

/** The one driver that runs every shipped grammar. It keeps one parser, made when it is first needed. */
export class Grammar<P extends Parser> extends Lexicon {
  private machine: { tokens: Tokens; parser: P } | undefined;

  /** A missing `closer` token is no mismatch: the tree gets an empty one. */
  constructor(
    private readonly Generated: ParserClass<P>,
    packed: PackedTables,
    private readonly closer?: number,
  ) {
    super(packed);
  }

  /** The tokens that `parse` reads. Open them on a text first. */
  get tokens(): Tokens {
    return (this.machine ?? this.build()).tokens;
  }

  get parser(): P {
    return (this.machine ?? this.build()).parser;
  }

  parse<Tree extends ParserRuleContext>(rule: (parser: P) => Tree): Tree | Mismatch {
    const { parser } = this;
    parser.context = null;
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
    return (this.machine = {
      tokens,
      parser: leanParser(this.Generated, tokens, new TablePrediction(this.packed.decisions), this.closer) as P,
    });
  }
}
