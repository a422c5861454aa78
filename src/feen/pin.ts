import {
  ABBRS,
  PLAYERS,
  SIGNS,
  STATES,
  flagIndex,
  letterIndex,
  letterOf,
  otherPlayer,
  rejectToken,
  stateIndex,
} from "./token.js";
import type { Player, State } from "./token.js";

export const allPins: Pin[] = [];
const byText = new Map<unknown, Pin>();

/** A piece in PIN, such as `+K^`. There are 312, compared with `===`. */
export class Pin {
  /** The letter as it is written. */
  readonly letter: string;
  /** `+`, `-` or nothing. */
  readonly prefix: string;
  readonly #text: string;

  private constructor(
    /** The letter in upper case. */
    readonly abbr: string,
    readonly side: Player,
    readonly state: State,
    /** `^` or nothing. */
    readonly suffix: string,
  ) {
    this.letter = letterOf(abbr, side);
    this.prefix = SIGNS[stateIndex(state)];
    this.#text = this.prefix + this.letter + suffix;
    Object.freeze(this);
  }

  static {
    for (const abbr of ABBRS) {
      for (const side of PLAYERS)
        for (const state of STATES) for (const suffix of ["", "^"]) allPins.push(new Pin(abbr, side, state, suffix));
    }
    for (const pin of allPins) byText.set(pin.#text, pin);
  }

  static parse(text: string): Pin {
    return (
      byText.get(text) ??
      rejectToken(text, ["pin"], "a PIN, which is an optional + or -, one letter, and an optional ^")
    );
  }

  static safeParse(text: unknown): Pin | undefined {
    return byText.get(text);
  }

  static isValid(text: unknown): boolean {
    return byText.has(text);
  }

  static format(pin: Pin): string {
    return pin.#text;
  }

  static fetch(abbr: string, side: Player, state: State = "normal", terminal: boolean = false): Pin {
    return allPins[
      (letterIndex(abbr, side) * 3 + stateIndex(state)) * 2 + flagIndex(terminal, "terminal must be true or false")
    ];
  }

  isNormal(): boolean {
    return this.state === "normal";
  }

  isEnhanced(): boolean {
    return this.state === "enhanced";
  }

  isDiminished(): boolean {
    return this.state === "diminished";
  }

  isTerminal(): boolean {
    return this.suffix !== "";
  }

  isFirstPlayer(): boolean {
    return this.side === "first";
  }

  isSecondPlayer(): boolean {
    return this.side === "second";
  }

  sameAbbr(other: Pin): boolean {
    return this.abbr === other.abbr;
  }

  sameSide(other: Pin): boolean {
    return this.side === other.side;
  }

  sameState(other: Pin): boolean {
    return this.state === other.state;
  }

  sameTerminal(other: Pin): boolean {
    return this.suffix === other.suffix;
  }

  enhance(): Pin {
    return this.withState("enhanced");
  }

  diminish(): Pin {
    return this.withState("diminished");
  }

  normalize(): Pin {
    return this.withState("normal");
  }

  flip(): Pin {
    return this.withSide(otherPlayer(this.side));
  }

  terminal(): Pin {
    return this.withTerminal(true);
  }

  nonTerminal(): Pin {
    return this.withTerminal(false);
  }

  withAbbr(abbr: string): Pin {
    return Pin.fetch(abbr, this.side, this.state, this.isTerminal());
  }

  withSide(side: Player): Pin {
    return Pin.fetch(this.abbr, side, this.state, this.isTerminal());
  }

  withState(state: State): Pin {
    return Pin.fetch(this.abbr, this.side, state, this.isTerminal());
  }

  withTerminal(terminal: boolean): Pin {
    return Pin.fetch(this.abbr, this.side, this.state, terminal);
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}
