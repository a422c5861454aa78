import { ABBRS, PLAYERS, letterIndex, letterOf, otherPlayer, rejectToken, type Player } from "./token.js";

const pool: Sin[] = [];
const byText = new Map<unknown, Sin>();

/** A style in SIN: one letter, whose case gives the player. There are 52, compared with `===`. */
export class Sin {
  static readonly VALID_ABBRS: readonly string[] = ABBRS;
  static readonly VALID_SIDES: readonly Player[] = PLAYERS;

  /** The letter as it is written. */
  readonly letter: string;

  private constructor(
    readonly abbr: string,
    readonly side: Player,
  ) {
    this.letter = letterOf(abbr, side);
    Object.freeze(this);
  }

  static {
    for (const abbr of ABBRS) for (const side of PLAYERS) pool.push(new Sin(abbr, side));
    for (const sin of pool) byText.set(sin.letter, sin);
  }

  static parse(text: string): Sin {
    return byText.get(text) ?? rejectToken(text, ["sin"], "a SIN, which is one letter from A to Z");
  }

  static safeParse(text: unknown): Sin | undefined {
    return byText.get(text);
  }

  static isValid(text: unknown): boolean {
    return byText.has(text);
  }

  static format(sin: Sin): string {
    return sin.letter;
  }

  static fetch(abbr: string, side: Player): Sin {
    return pool[letterIndex(abbr, side)];
  }

  isFirstPlayer(): boolean {
    return this.side === "first";
  }

  isSecondPlayer(): boolean {
    return this.side === "second";
  }

  sameAbbr(other: Sin): boolean {
    return this.abbr === other.abbr;
  }

  sameSide(other: Sin): boolean {
    return this.side === other.side;
  }

  flip(): Sin {
    return this.withSide(otherPlayer(this.side));
  }

  withAbbr(abbr: string): Sin {
    return Sin.fetch(abbr, this.side);
  }

  withSide(side: Player): Sin {
    return Sin.fetch(this.abbr, side);
  }

  toString(): string {
    return this.letter;
  }

  toJSON(): string {
    return this.letter;
  }
}
