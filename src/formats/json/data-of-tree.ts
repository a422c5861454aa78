import { TerminalNode, type ParserRuleContext } from "antlr4ng";
import { JsonParser as Json } from "../../../generated/JsonParser.js";
import type * as Tree from "../../../generated/JsonParser.js";
import { pooled } from "../../syntax/meaning.js";
import { spanOf, wordOf } from "../../syntax/tokens.js";
import { Data } from "./data.js";

const keyOf = /* @__PURE__ */ pooled((part): string => JSON.parse(part.find("KEY")?.text ?? '"games"'));

/** The trees inside a tree. Its own accessors take several times as long. */
const innerTreesOf = <Inner extends ParserRuleContext>({ children }: ParserRuleContext): Inner[] =>
  children.filter((child) => !(child instanceof TerminalNode)) as Inner[];

function listOf(tree: Tree.ListContext | Tree.InnerMemberContext, name: string | undefined): Data {
  const items = innerTreesOf<Tree.ValueContext>(tree).map((value) => valueOf(value, undefined));
  return new Data(items, spanOf(tree), name);
}

function objectOf(tree: ParserRuleContext, name: string | undefined): Data {
  const members = new Map<string, Data>();
  for (const member of innerTreesOf(tree)) {
    const word = wordOf(member.start);
    const key = keyOf(word);
    if (word.type === Json.GAMES) members.set(key, listOf(member as Tree.InnerMemberContext, key));
    else members.set(key, valueOf(member.children[1] as Tree.ValueContext, key));
  }
  return new Data(members, spanOf(tree), name);
}

function valueOf(tree: Tree.ValueContext | Tree.RecordContext, name: string | undefined): Data {
  const word = wordOf(tree.start);
  if (word.type === Json.OPEN_LIST) return listOf(tree.children[0] as Tree.ListContext, name);
  if (word.type !== Json.OPEN_OBJECT) return new Data(JSON.parse(word.text), word, name);
  return objectOf(tree.children[0] as Tree.ObjectContext, name);
}

/** A record, or the members that follow a list of games. */
export function dataOf(tree: Tree.RecordContext | Tree.ListEndContext): Data {
  const isSmall = wordOf(tree.start).type === Json.SMALL_OBJECT;
  return isSmall ? valueOf(tree as Tree.RecordContext, undefined) : objectOf(tree, undefined);
}
