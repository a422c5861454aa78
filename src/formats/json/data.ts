import type { ParserRuleContext, TerminalNode } from "antlr4ng";
import { JsonParser } from "../../../generated/JsonParser.js";
import type * as Tree from "../../../generated/JsonParser.js";
import { JsonVisitor } from "../../../generated/JsonVisitor.js";
import { BadData } from "../../record/bad-data.js";
import type { Span } from "../../shogi/line.js";
import { pooled } from "../../syntax/meaning.js";
import { spanOf, wordOf } from "../../syntax/tokens.js";

/** A JSON value with its place in the text. Each getter throws BadData if the value is of another type. */
export class Data {
  constructor(
    private readonly value: Map<string, Data> | Data[] | string | number | boolean | null,
    readonly span: Span,
    private name: string = "this",
  ) {}

  static list(items: Data[], span: Span): Data {
    return new Data(items, span);
  }

  get isObject(): boolean {
    return this.value instanceof Map;
  }

  fail(expected: string): never {
    throw new BadData(`${this.name} must be ${expected}`, this.span);
  }

  members(): Map<string, Data> {
    return this.value instanceof Map ? this.value : this.fail("an object");
  }

  /** Undefined if the member is missing or null. */
  optional(name: string): Data | undefined {
    const member = this.members().get(name);
    if (member) member.name = `"${name}"`;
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
    return Number.isInteger(value) && +value! >= low && +value! <= high
      ? +value!
      : this.fail(`a whole number from ${low} to ${high}`);
  }

  oneOf<T extends string>(choices: readonly T[]): T {
    return choices.find((choice) => choice === this.value) ?? this.fail(`one of ${choices.filter(Boolean).join(", ")}`);
  }

  plain(): unknown {
    const { value } = this;
    if (value instanceof Map) return Object.fromEntries([...value].map(([name, member]) => [name, member.plain()]));
    return Array.isArray(value) ? value.map((item) => item.plain()) : value;
  }
}

/** The name of a member, and its value if that is in the same token, with the offset of the value there. */
const memberOf = /* @__PURE__ */ pooled((part) => {
  const value = part.find("PLAIN_VALUE");
  const name: string = JSON.parse(part.find("KEY")?.text ?? '"games"');
  return { name, value: value && JSON.parse(value.text), offset: value?.start };
});

export class DataBuilder extends JsonVisitor<Data> {
  override visitRecord(tree: Tree.RecordContext): Data {
    return this.objectOf(tree, tree.member());
  }

  override visitListEnd(tree: Tree.ListEndContext): Data {
    return this.objectOf(tree, tree.member());
  }

  override visitObject(tree: Tree.ObjectContext): Data {
    return this.objectOf(tree, tree.innerMember());
  }

  private objectOf(tree: ParserRuleContext, trees: (Tree.MemberContext | Tree.InnerMemberContext)[]): Data {
    const members = new Map<string, Data>();
    for (const member of trees) {
      const word = wordOf(member.start);
      const { name, value, offset } = memberOf(word);
      if (offset !== undefined) members.set(name, new Data(value, { start: word.start + offset, end: word.end }));
      else if (word.type === JsonParser.GAMES) members.set(name, this.visitList(member as Tree.InnerMemberContext));
      else members.set(name, this.visit(member.children[1])!);
    }
    return new Data(members, spanOf(tree));
  }

  override visitList(tree: Tree.ListContext | Tree.InnerMemberContext): Data {
    return new Data(
      tree.value().map((value) => this.visit(value)!),
      spanOf(tree),
    );
  }

  override visitValue(tree: Tree.ValueContext): Data {
    const [child] = tree.children as (TerminalNode | ParserRuleContext)[];
    return "symbol" in child ? new Data(JSON.parse(child.getText()), wordOf(child.symbol)) : this.visit(child)!;
  }
}
