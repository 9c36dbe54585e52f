const OTHER_DIGIT = /(?![0-9])\p{Nd}/gu;
const isDigit = (point: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(point));

/** Writes the digits of any script as 0 to 9. Unicode keeps each script's ten in a row. */
export function asciiDigits(text: string): string {
  return text.replace(OTHER_DIGIT, (digit) => {
    const point = digit.codePointAt(0) ?? 0;
    let before = 0;
    while (isDigit(point - before - 1)) before++;
    return String(before % 10);
  });
}

/** A number or a code from any keyboard: in plain digits and signs, without invisible marks. */
export function plainNumber(typed: string): string {
  return asciiDigits(typed.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replaceAll('٫', '.');
}

/** Writes 0 to 9 in the script that has this zero. */
export function digitsFrom(zero: string, text: string): string {
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}
