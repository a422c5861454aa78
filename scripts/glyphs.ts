import { copyFileSync } from "node:fs";
import { openSync, type Font } from "fontkit";

const FONT = "node_modules/@fontsource/noto-serif-jp";
const CHARACTERS = "歩香桂銀金角飛玉王と杏圭全馬龍";
const SIZE = 128;
/** The middle of a kanji's square lies this far above the baseline, in ems. */
const MIDDLE = 0.38;
const LETTERS: Record<string, string> = {
  moveTo: "M",
  lineTo: "L",
  quadraticCurveTo: "Q",
  bezierCurveTo: "C",
  closePath: "Z",
};

/** The source of generated/glyphs.ts. The font's licence is copied beside it. */
export function glyphsSource(): string {
  const font = openSync(`${FONT}/files/noto-serif-jp-japanese-600-normal.woff2`) as Font;
  const scaled = (value: number, index: number): number =>
    Math.round(SIZE * (index % 2 === 0 ? value / font.unitsPerEm - 0.5 : MIDDLE - value / font.unitsPerEm));
  const entries = [...CHARACTERS].map((character) => {
    const { commands } = font.glyphForCodePoint(character.codePointAt(0)!).path;
    const path = commands.map(({ command, args }) => LETTERS[command] + args.map(scaled).join(" ")).join("");
    return `  "${character}": "${path.replaceAll(" -", "-")}",\n`;
  });
  copyFileSync(`${FONT}/LICENSE`, "generated/glyphs-LICENSE.txt");
  return (
    "/*! Outlines from Noto Serif JP, by Google Inc., under the SIL Open Font License 1.1 (https://openfontlicense.org). */\n" +
    `export const GLYPH_SIZE: number = ${SIZE};\nexport const GLYPHS: Record<string, string> = {\n${entries.join("")}};\n`
  );
}
