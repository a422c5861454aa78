// Visitors take a token's text apart with these. The grammar has already settled its shape.

/** The ASCII character that a full-width or typographic one stands for, as a code. */
export function plainCode(code: number): number {
  if (code < 0x80) return code;
  if (code >= 0xff01 && code <= 0xff5e) return code - 0xfee0;
  if ((code >= 0x2010 && code <= 0x2015) || code === 0x2212) return 0x2d;
  if (code === 0x2018 || code === 0x2019 || code === 0xb4) return 0x27;
  if (code >= 0x201c && code <= 0x201e) return 0x22;
  if (code === 0xa0 || code === 0x3000) return 0x20;
  return code === 0xd7 ? 0x78 : code;
}

export const plainText = (text: string): string =>
  text.replace(/[^\0-\x7f]/g, (character) => String.fromCharCode(plainCode(character.charCodeAt(0))));

/** The value of the digit at an index, or -1. */
export function digitAt(text: string, index: number): number {
  const value = plainCode(text.charCodeAt(index)) - 0x30;
  return value >= 0 && value <= 9 ? value : -1;
}

/** The first run of digits, or -1 if there is none. */
export function numberIn(text: string): number {
  let number = -1;
  for (let index = 0; index < text.length; index++) {
    const digit = digitAt(text, index);
    if (digit >= 0) number = Math.max(number, 0) * 10 + digit;
    else if (number >= 0) break;
  }
  return number;
}

/** The seconds in a time such as `1:05:00` or `0:04.5`, or -1 if there are no digits. */
export function secondsIn(text: string, from: number = 0, to: number = text.length): number {
  let seconds = 0;
  let field = 0;
  let scale = 0;
  let any = false;
  for (let index = from; index < to; index++) {
    const code = plainCode(text.charCodeAt(index));
    if (code >= 0x30 && code <= 0x39) {
      field = field * 10 + code - 0x30;
      scale *= 10;
      any = true;
    } else if (code === 0x3a) {
      seconds = (seconds + field) * 60;
      field = 0;
    } else if (code === 0x2e) {
      scale = 1;
    }
  }
  return !any ? -1 : scale > 0 ? seconds + field / scale : seconds + field;
}
