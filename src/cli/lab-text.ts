import type { LabToken, Profile, TreeNode } from "../lab/index.js";
import { plural, printable, type Paint } from "../syntax/terminal-text.js";
import { quotedText, treeLines } from "../syntax/tree.js";

const LONGEST_SHOWN = 8;

export function tokensText(tokens: readonly LabToken[], paint: Paint): string {
  const width = tokens.reduce((widest, { token }) => Math.max(widest, token.length), 0);
  const line = (each: LabToken): string =>
    `${paint("dim", `${each.line}:${each.column}`.padEnd(8))}${paint("cyan", each.token.padEnd(width))}  ${printable(quotedText(each))}${each.channel ? `  (channel ${each.channel})` : ""}\n`;
  return tokens.map(line).join("");
}

export function treeText(tree: TreeNode, paint: Paint): string {
  const label = (node: TreeNode): string => {
    if ("rule" in node) return paint("bold", node.rule);
    const text = node.text === "" ? "" : ` ${printable(quotedText(node))}`;
    return node.error
      ? paint("red", `✗ ${node.text === "" ? "missing " : ""}${node.token}${text}`)
      : paint("cyan", node.token) + text;
  };
  return `${treeLines(tree, label).join("\n")}\n`;
}

export function profileText(
  { ambiguities, lookahead, unreachedRules }: Profile,
  names: readonly string[],
  paint: Paint,
): string {
  const place = ({ input, line, column, text }: Profile["lookahead"][number]["at"]): string =>
    `    ${printable(names[input])}:${line}:${column} ${printable(quotedText({ text }))}`;
  const section = (title: string, lines: string[]): string =>
    `${paint("bold", title)}\n${lines.join("\n") || "  none"}\n`;
  return [
    section(
      "Ambiguities (the first alternative wins)",
      ambiguities.flatMap(({ rule, alternatives, count, first }) => [
        `  ${rule}: ${alternatives.join(" | ")}, ${plural(count, "time")}`,
        place(first),
      ]),
    ),
    section(
      "Longest lookahead",
      lookahead
        .slice(0, LONGEST_SHOWN)
        .flatMap(({ rule, decision, tokens, at }) => [`  ${rule} (decision ${decision}): ${tokens} tokens`, place(at)]),
    ),
    section("Rules never reached", unreachedRules.length > 0 ? [`  ${unreachedRules.join(", ")}`] : []),
  ].join("\n");
}
