import { asciiDigits } from './digits.js';

export type IsbnProblem = 'shape' | 'checkDigit';
export type IsbnReading = { ok: true; isbn: string } | { ok: false; problem: IsbnProblem };

const LABEL = /^(?:E-?)?(?:ISBN|EAN)(?:[- ]?1[03](?=[\s:]))?:?/;
const REMARK = /\([^()]*\)$/;
/** Some scanners also send the small barcode beside the ISBN, which holds the price. */
const ADD_ON = /(?<=^97[89]\d{10})(?:\d{2}|\d{5})$/;
const PUNCTUATION = /[\s\p{Pd}\p{Cf}−.="'[\]]/gu;

/** Reads an ISBN-10 or -13 as people type it ("ISBN 0-8044-2957-x (pbk.)") into 13 digits. */
export function readIsbn(typed: string): IsbnReading {
  const digits = asciiDigits(typed)
    .normalize('NFKC')
    .toUpperCase()
    .trim()
    .replace(LABEL, '')
    .replace(REMARK, '')
    .replace(PUNCTUATION, '')
    .replace(ADD_ON, '');

  if (/^\d{9}[\dX]$/.test(digits) && Number(digits) !== 0) {
    const stem = digits.slice(0, 9);
    if (digits.at(-1) !== checkDigit10(stem)) return { ok: false, problem: 'checkDigit' };
    return { ok: true, isbn: `978${stem}${checkDigit13(`978${stem}`)}` };
  }
  if (/^97[89]\d{10}$/.test(digits)) {
    const agrees = digits.at(-1) === checkDigit13(digits.slice(0, 12));
    return agrees ? { ok: true, isbn: digits } : { ok: false, problem: 'checkDigit' };
  }
  return { ok: false, problem: 'shape' };
}

/** Also an ISSN's, if its seven digits are padded to nine. */
export function checkDigit10(stem: string): string {
  const sum = [...stem].reduce((total, digit, i) => total + Number(digit) * (i + 1), 0);
  return sum % 11 === 10 ? 'X' : String(sum % 11);
}

/** That of any EAN or UPC, padded to twelve digits. */
export function checkDigit13(stem: string): string {
  const sum = [...stem].reduce((total, digit, i) => total + Number(digit) * (i % 2 ? 3 : 1), 0);
  return String((10 - (sum % 10)) % 10);
}
