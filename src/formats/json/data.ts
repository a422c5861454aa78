import { BadData } from "../../record/bad-data.js";
import type { Span } from "../../shogi/line.js";
import { partsOf } from "../../syntax/meaning.js";
import type { Part } from "../../syntax/part.js";
import type { Word } from "../../syntax/tokens.js";

type Scalar = string | number | boolean | null;
/** An object that was one token, or stood inside one, as `JSON.parse` gives it. */
type SmallObject = { [name: string]: Scalar | SmallObject };

/** A JSON value with its place in the text. Each getter throws BadData if the value is of another type. */
export class Data {
  /** For a small object: the parts of its token that its members' values are. */
  private partsByName: Map<string, Part> | undefined = undefined;

  /** Inside a small object, `place` is its whole token and `outer` holds the value. Few exact places are asked for. */
  constructor(
    private readonly value: Map<string, Data> | Data[] | SmallObject | Scalar,
    private readonly place: Span,
    private readonly name?: string,
    private readonly outer?: Data,
  ) {}

  get span(): Span {
    const { start } = this.place;
    const part = this.outer && this.part;
    return part ? { start: start + part.start, end: start + part.end } : this.place;
  }

  private get part(): Part | undefined {
    return this.outer ? this.outer.innerParts.get(this.name!) : partsOf(this.place as Word);
  }

  private get innerParts(): Map<string, Part> {
    this.partsByName ??= new Map(
      this.part?.all("OUTER_PAIR", "PAIR").map((pair) => [JSON.parse(pair.find("KEY")!.text), pair.children.at(-1)!]),
    );
    return this.partsByName;
  }

  get isObject(): boolean {
    return typeof this.value === "object" && this.value !== null && !Array.isArray(this.value);
  }

  fail(expected: string): never {
    throw new BadData(`${this.name === undefined ? "this" : `"${this.name}"`} must be ${expected}`, this.span);
  }

  members(): Map<string, Data> {
    const { value } = this;
    if (value instanceof Map) return value;
    if (!this.isObject) this.fail("an object");
    // The text has the order, which an object does not keep for names that are numbers.
    const names = [...this.innerParts.keys(), ...Object.keys(value!)];
    return new Map(names.map((name) => [name, this.lookUp(name)!]));
  }

  private lookUp(name: string): Data | undefined {
    const { value } = this;
    if (value instanceof Map) return value.get(name);
    if (!this.isObject) this.fail("an object");
    const inner = (value as SmallObject)[name];
    return inner === undefined ? undefined : new Data(inner, this.place, name, this);
  }

  /** Undefined if the member is missing or null. */
  optional(name: string): Data | undefined {
    const member = this.lookUp(name);
    return member?.value === null ? undefined : member;
  }

  member(name: string): Data {
    const member = this.optional(name);
    if (!member) throw new BadData(`"${name}" is missing`, { start: this.span.start, end: this.span.start + 1 });
    return member;
  }

  items(): Data[] {
    return Array.isArray(this.value) ? this.value : this.fail("a list");
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.fail("a string");
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : this.fail("true or false");
  }

  seconds(): number {
    const { value } = this;
    return typeof value === "number" && value >= 0 && value < 1e12 ? value : this.fail("a number from 0");
  }

  integer(low: number, high: number): number {
    const { value } = this;
    const fits = typeof value === "number" && Number.isInteger(value) && value >= low && value <= high;
    return fits ? value : this.fail(`a whole number from ${low} to ${high}`);
  }

  oneOf<T extends string>(choices: readonly T[]): T {
    return choices.find((choice) => choice === this.value) ?? this.fail(`one of ${choices.join(", ")}`);
  }

  plain(): unknown {
    const { value } = this;
    if (value instanceof Map) return Object.fromEntries([...value].map(([name, member]) => [name, member.plain()]));
    return Array.isArray(value) ? value.map((item) => item.plain()) : value;
  }
}
