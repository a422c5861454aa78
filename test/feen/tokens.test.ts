import { expect } from "chai";
import { Epin, Pin, Pnn, Sin } from "../../src/feen/index.js";
import { firstFault } from "../../src/feen/token.js";
import { NotationError } from "../../src/index.js";

/** Every text of up to four characters, over the signs, with each letter in turn and a few strangers. */
function* candidates() {
  const signs = ["", ..."+-^'=<> 1é\n"];
  for (const letter of [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@[`{", "", "KK"]) {
    for (const before of signs.slice(0, 5))
      for (const first of signs) for (const second of signs.slice(0, 6)) yield before + letter + first + second;
  }
}

describe("the token notations", () => {
  const pools = {
    pin: [Pin, 312],
    epin: [Epin, 624],
    sin: [Sin, 52],
    pnn1: [Pnn, 624, { dialect: "1.0" }],
    pnn2: [Pnn, 312, { dialect: "2.0" }],
  };
  for (const [rule, [Token, count, options]] of Object.entries(pools)) {
    it(`the pool and the grammar accept the same ${count} texts for ${rule}`, () => {
      const texts = [...new Set(candidates())];
      const valid = texts.filter((text) => Token.isValid(text, options));
      expect(valid)
        .to.deep.equal(texts.filter((text) => firstFault(text, rule) === undefined))
        .and.have.length(count);
      expect(valid.map((text) => Token.format(Token.parse(text)))).to.deep.equal(valid);
      expect(valid.every((text) => Object.isFrozen(Token.parse(text)))).to.equal(true);
    });
  }

  const transformations = [
    [Pin, "K", { enhance: "+K", diminish: "-K", flip: "k", terminal: "K^" }],
    [Pin, "+k^", { normalize: "k^", nonTerminal: "+k" }],
    [Epin, "K^", { derive: "K^'" }],
    [Epin, "K^'", { native: "K^" }],
    [Sin, "C", { flip: "c" }],
    [Pnn, "-k'", { enhance: "+k'", unenhance: "-k'", undiminish: "k'", unintermediate: "-k", bare: "k", flip: "-K'" }],
    [Pnn, "+K", { diminish: "-K", unenhance: "K", intermediate: "+K'" }],
  ];
  it("transform to pooled values", () => {
    for (const [Token, text, results] of transformations) {
      for (const [name, result] of Object.entries(results))
        expect(Token.parse(text)[name](), name).to.equal(Token.parse(result));
    }
    expect(Pin.parse("K").withAbbr("Q").withSide("second").withState("enhanced").withTerminal(true)).to.equal(
      Pin.fetch("Q", "second", "enhanced", true),
    );
    expect(Epin.parse("K'").withPin(Pin.parse("q")).pin).to.equal(Pin.parse("q"));
    expect(Sin.parse("C").withAbbr("S").withSide("second")).to.equal(Sin.parse("s"));
  });

  it("answer queries", () => {
    const truths = (token, other?) =>
      Object.getOwnPropertyNames(Object.getPrototypeOf(token)).filter(
        (name) => /^(is|same)/.test(name) && token[name](other),
      );
    expect(truths(Pin.parse("+k^"), Pin.parse("K^"))).to.deep.equal([
      "isEnhanced",
      "isTerminal",
      "isSecondPlayer",
      "sameAbbr",
      "sameTerminal",
    ]);
    expect(truths(Epin.parse("K'"), Epin.parse("Q'"))).to.deep.equal(["isDerived", "sameDerived"]);
    expect(truths(Sin.parse("C"), Sin.parse("S"))).to.deep.equal(["isFirstPlayer", "sameSide"]);
    expect(truths(Pnn.parse("-k'"))).to.deep.equal(["isDiminished", "isIntermediate", "isLowercase"]);
  });

  it("locate faults, and refuse wrong components", () => {
    expect(() => Epin.parse("K'^")).to.throw(NotationError, "1:3:");
    expect(() => Pnn.parse("K=", { dialect: "2.0" })).to.throw(NotationError);
    expect(() => Pin.fetch("k", "first")).to.throw(RangeError, "abbr");
    expect([null, 1, {}].map((value) => Pin.safeParse(value))).to.deep.equal([undefined, undefined, undefined]);
  });
});
