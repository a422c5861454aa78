export type { RuleNode, TokenNode, TreeNode } from "../syntax/tree.js";
export { compareGrammars, type Difference } from "./compare.js";
export { loadGrammar, type LabGrammar, type LabToken } from "./grammar.js";
export { profileGrammar, type Profile } from "./profile.js";
export { copyGrammar } from "./shipped.js";
export type { GrammarDiagnostic } from "./tool.js";
export { renderTreeSvg } from "./tree-svg.js";
