// Numbers from -2 up as printable characters, which takes a third less room in a compressed bundle than digits.
const LOWEST = -2;
const BASE = 40;
const FIRST_CODE = 0x28;

export function toCharacters(numbers: readonly number[]): string {
  const pack = (value: number, hasMore: boolean): string =>
    (value >= BASE ? pack(Math.floor(value / BASE), true) : "") +
    String.fromCharCode(FIRST_CODE + (value % BASE) + (hasMore ? BASE : 0));
  return numbers.map((number) => pack(number - LOWEST, false)).join("");
}

export function fromCharacters(text: string): number[] {
  const numbers: number[] = [];
  for (let at = 0, value = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - FIRST_CODE;
    value = value * BASE + (digit % BASE);
    if (digit >= BASE) continue;
    numbers.push(value + LOWEST);
    value = 0;
  }
  return numbers;
}
