import { ParserRuleContext } from "antlr4ng";

/**
 * The base of the generated tree classes: ANTLR's own, without its constructor. That one defines its fields at one
 * place for every class, which V8 handles so slowly that it took half of all reading. Each class sets them itself.
 */
export const RuleContext = function () {} as unknown as new () => ParserRuleContext;
RuleContext.prototype = ParserRuleContext.prototype;
