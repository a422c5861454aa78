import { allPins, type Pin } from "./pin.js";
import { flagIndex, rejectToken } from "./token.js";

const byPin = new Map<Pin, Epin[]>();
const byText = new Map<unknown, Epin>();

/** A piece in EPIN: a PIN, and `'` if its style is derived. There are 624, compared with `===`. */
export class Epin {
  readonly #text: string;

  private constructor(
    readonly pin: Pin,
    readonly derived: boolean,
  ) {
    this.#text = pin.toString() + (derived ? "'" : "");
    Object.freeze(this);
  }

  static {
    for (const pin of allPins) byPin.set(pin, [new Epin(pin, false), new Epin(pin, true)]);
    for (const epin of [...byPin.values()].flat()) byText.set(epin.#text, epin);
  }

  static parse(text: string): Epin {
    return (
      byText.get(text) ??
      rejectToken(text, ["epin"], "an EPIN, which is an optional + or -, one letter, an optional ^, then an optional '")
    );
  }

  static safeParse(text: unknown): Epin | undefined {
    return byText.get(text);
  }

  static isValid(text: unknown): boolean {
    return byText.has(text);
  }

  static format(epin: Epin): string {
    return epin.#text;
  }

  static fetch(pin: Pin, derived: boolean = false): Epin {
    const pair = byPin.get(pin);
    if (!pair) throw new RangeError("pin must be a Pin");
    return pair[flagIndex(derived, "derived must be true or false")];
  }

  isDerived(): boolean {
    return this.derived;
  }

  isNative(): boolean {
    return !this.derived;
  }

  sameDerived(other: Epin): boolean {
    return this.derived === other.derived;
  }

  derive(): Epin {
    return Epin.fetch(this.pin, true);
  }

  native(): Epin {
    return Epin.fetch(this.pin, false);
  }

  withPin(pin: Pin): Epin {
    return Epin.fetch(pin, this.derived);
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}
