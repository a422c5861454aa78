export { renderHtml, type HtmlOptions } from "./html.js";
export type { BoardOptions, PieceStyle } from "./layout.js";
export { renderSvg, type SvgOptions } from "./svg.js";
