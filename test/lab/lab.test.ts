import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "chai";
import { CharStream, CommonTokenStream } from "antlr4ng";
import { ScoreLexer, ScoreParser, ScoreVisitor } from "../../src/lab/grammars.js";
import { compareGrammars, copyGrammar, loadGrammar, profileGrammar, renderTreeSvg } from "../../src/lab/index.js";
import { CLI, example, kifugram, scratch } from "../support.js";

const FILES = {
  "Sum.g4":
    "grammar Sum;\nimport Digits;\nall : sum EOF ;\nsum : sum '*' sum | sum '+' sum | NUMBER ;\nspare : NUMBER ;\nSPACE : ' ' -> skip ;",
  "Digits.g4": "lexer grammar Digits;\nNUMBER : [0-9]+ ;",
  "WordsLexer.g4":
    "lexer grammar WordsLexer;\nOPEN : '<' -> pushMode(IN) ;\nTEXT : ~'<'+ ;\nmode IN;\nCLOSE : '>' -> popMode ;\nNAME : [a-z]+ ;",
  "WordsParser.g4":
    "parser grammar WordsParser;\noptions { tokenVocab = WordsLexer; }\nall : (TEXT | '<' NAME '>')* EOF ;",
  "Twice.g4": "grammar Twice;\nall : (pair | two) EOF ;\npair : A A A ;\ntwo : A+ ;\nA : 'a' ;",
  "Bad.g4": "grammar Bad;\nall : missing ;\n",
  "Broken.g4": "grammar Broken;\nall : ( A ;\n",
  "Imports.g4": "grammar Imports;\nimport Bad;\ntop : all A ;\nA : 'a' ;",
};
const folder = scratch(FILES);
const load = (names, options?) =>
  loadGrammar(
    names.map((name) => `${folder}/${name}.g4`),
    options,
  );
const shape = (node) => ("rule" in node ? `(${node.children.map(shape).join("")})` : node.text);

describe("the lab", () => {
  it("runs a left-recursive grammar with an import", async () => {
    expect(shape((await load(["Sum"], { rule: "sum" })).parse("1 + 2 * 3").tree)).to.equal("((1)+((2)*(3)))");
  });

  it("runs a split grammar with modes, however its files are given", async () => {
    for (const names of [["WordsParser"], ["WordsLexer", "WordsParser"], ["WordsParser", "WordsLexer"]]) {
      const grammar = await load(names);
      expect(grammar.parse("😀<b>").diagnostics).to.deep.equal([]);
      expect(grammar.tokens("😀<b>").tokens.map(({ token, start }) => `${token} ${start}`)).to.deep.equal([
        "TEXT 0",
        "OPEN 2",
        "NAME 3",
        "CLOSE 4",
      ]);
    }
  });

  it("marks errors in the text, in the tree and in its picture", async () => {
    const { tree, diagnostics } = (await load(["Sum"])).parse("1 + + 2 <");
    expect(diagnostics.map(({ code, column }) => [code, column])).to.deep.equal([
      ["syntax-error", 5],
      ["syntax-error", 9],
    ]);
    expect(renderTreeSvg(tree)).to.include("stroke-dasharray");
    expect((await load(["Sum"], { rule: "spare" })).parse("1 2").diagnostics[0].message).to.include("ends here");
  });

  it("shows an error in a grammar with its file, line and source", () => {
    for (const [name, place] of [
      ["Bad", "Bad.g4:2:7"],
      ["Broken", "Broken.g4:2:11"],
      ["Imports", "Bad.g4:2:7"],
    ]) {
      const { status, stderr } = kifugram(["lab", "tree", "-", "--grammar", `${name}.g4`], { cwd: folder, input: "a" });
      expect(status).to.equal(1);
      expect(stderr).to.match(new RegExp(`^${place}: error\\[bad-grammar\\].*\\n +2 \\| all :`));
    }
  });

  it("profiles ambiguity, lookahead and unreached rules", async () => {
    const { ambiguities, lookahead, unreachedRules } = profileGrammar(await load(["Twice"]), ["aaa", "aaa"]);
    expect(ambiguities).to.deep.equal([
      { rule: "all", alternatives: ["pair", "two"], count: 2, first: { input: 0, line: 1, column: 1, text: "aaa" } },
    ]);
    expect(lookahead[0]).to.include({ rule: "all", tokens: 4 });
    expect(unreachedRules).to.deep.equal(["two"]);
  });

  it("copies a grammar, never over another, and finds where a change first shows", async () => {
    const copy = scratch();
    const [file] = await copyGrammar("score", copy);
    const [shipped, text] = [await loadGrammar("score"), example("demon-slayer.txt")];
    expect(compareGrammars(shipped, await loadGrammar([file]), text)).to.equal(undefined);
    writeFileSync(file, readFileSync(file, "utf8").replace("| diagram ", ""));
    expect(compareGrammars(shipped, await loadGrammar([file]), text)).to.include({
      line: 25,
      after: 'file › entry › comment › text › DIAGRAM "Diagram 1"',
    });
    expect(kifugram(["lab", "copy", "score", copy]).status).to.equal(2);
  });

  it("runs again when an imported grammar changes", async () => {
    const own = scratch({ ...FILES, in: "12" });
    const child = spawn(process.execPath, [CLI, "lab", "tokens", "in", "--grammar", "Sum.g4", "--watch"], { cwd: own });
    try {
      expect(`${await once(child.stdout, "data")}`).to.include('"12"');
      writeFileSync(`${own}/Digits.g4`, FILES["Digits.g4"].replace("+", ""));
      expect(`${await once(child.stdout, "data")}`).to.include('"2"');
    } finally {
      child.kill();
    }
  });

  it("exports parsers that run on ANTLR's own runtime", () => {
    const moves = [];
    const visitor = Object.assign(new ScoreVisitor(), { visitMove: (move) => moves.push(move.MOVE().getText()) });
    visitor.visit(
      new ScoreParser(new CommonTokenStream(new ScoreLexer(CharStream.fromString("1.P7f\nWhy?\n2.P3d")))).file(),
    );
    expect(moves).to.deep.equal(["P7f", "P3d"]);
  });
});
