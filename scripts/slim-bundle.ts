// The driver runs on tables, so a browser needs neither ANTLR's simulators nor the automata that they read.
import { readFileSync, readdirSync } from "node:fs";
import type { Plugin } from "esbuild";

type Cut = [pattern: RegExp, replacement: string];

const RUNTIME_CUTS: Cut[] = [
  // The driver overrides every step of the parser that generated code takes.
  [
    /^var Parser = class\b[^]*?^\};/m,
    "var Parser = class { constructor(input) { this.inputStream = this.tokenStream = input; } };",
  ],
  [
    /^var NoViableAltException = class\b[^]*?^\};/m,
    "var NoViableAltException = class extends RecognitionException { constructor() { super({}); } };",
  ],
  [/^ {2}toStringTree\(.*\{\n[^]*?^ {2}\}\n/gm, ""],
  // A class with a static block or member counts as having side effects, and could not be dropped.
  [/static \{\s*__name\(this, "\w+"\);\s*\}/g, ""],
  [/^(var \w+ = )(class\b.*\{\n[^]*?^\});/gm, "$1/* @__PURE__ */ (() => $2)();"],
];

const PARSER_CUTS: Cut[] = [
  [/ \?\? new antlr\.ParserATNSimulator.*/, ";"],
  [/ {4}public static readonly _serializedATN[^]*?return \w+\.__ATN;\s*\}/, ""],
  [/.*(get serializedATN|get decisionsToDFA).*/g, ""],
  [/ {4}protected createFailedPredicateException[^]*?\n {4}\}/, ""],
  [/this\.state = \d+;|this\.errorHandler\.(sync|reportMatch)\(this\);|this\.enterOuterAlt\(.*/g, ""],
  [/(this\.enterRule\(localContext),.*/g, "$1);"],
];

function cut(source: string, cuts: Cut[]): string {
  return cuts.reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0) throw new Error(`ANTLR's code has changed: nothing matches ${pattern}`);
    return text.replace(pattern, replacement);
  }, source);
}

/** A tree has a getter for each token of each rule, and the visitors use few. */
function withoutUnusedGetters(parser: string, ownCode: string): string {
  return parser.replace(/ {4}public ([A-Z_]+)\(.*(;\n|\{\n[^]*?\n {4}\}\n)/g, (getter, name) =>
    ownCode.includes(`.${name}(`) ? getter : "",
  );
}

export const slimBundle: Plugin = {
  name: "slim-bundle",
  setup({ onLoad }) {
    const sources = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
    const ownCode = sources.map((file) => readFileSync(`src/${file}`, "utf8")).join("");
    onLoad({ filter: /antlr4ng[\\/]dist[\\/]index\.mjs$/ }, ({ path }) => ({
      contents: cut(readFileSync(path, "utf8"), RUNTIME_CUTS),
    }));
    onLoad({ filter: /generated[\\/]\w+Parser\.ts$/ }, ({ path }) => ({
      contents: withoutUnusedGetters(cut(readFileSync(path, "utf8"), PARSER_CUTS), ownCode),
      loader: "ts",
    }));
  },
};

/** The viewer's entry, with like files side by side, where gzip finds what they share. */
export function viewerEntry(path: string): string {
  const generated = readdirSync("generated").filter((file) => !/^(Fen|Sashite)[A-Z]/.test(file));
  const files = ["Table.ts", "Parser.ts"].flatMap((ending) => generated.filter((file) => file.endsWith(ending)));
  return [...files.map((file) => `generated/${file}`), path].map((file) => `import "./${file}";`).join("\n");
}
