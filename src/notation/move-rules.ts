// Each notation's rules for one move, for the code that meets a move outside a format's own grammar.
import { CommonRules } from "../../generated/CommonRules.js";
import { CsaMoveRules } from "../../generated/CsaMoveRules.js";
import { JapaneseMoveRules } from "../../generated/JapaneseMoveRules.js";
import { PgnMoveRules } from "../../generated/PgnMoveRules.js";
import { WesternMoveRules } from "../../generated/WesternMoveRules.js";
import { TokenRules } from "../syntax/token-rules.js";

export const westernRules = /* @__PURE__ */ new TokenRules([WesternMoveRules, CommonRules]);
export const japaneseRules = /* @__PURE__ */ new TokenRules([JapaneseMoveRules, CommonRules]);
export const csaRules = /* @__PURE__ */ new TokenRules([CsaMoveRules, CommonRules]);
export const pgnRules = /* @__PURE__ */ new TokenRules([PgnMoveRules, WesternMoveRules, CommonRules]);
