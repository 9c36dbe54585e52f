import { asciiDigits } from '../../base/text/digits.js';
import { readIsbn } from '../../base/text/isbn.js';
import { readScannedIsbn } from '../../base/text/scanned-isbn.js';

export type IsbnCell = { isbn: string } | { problem: 'rounded' | 'checkDigit' | 'shape' };

const SCIENTIFIC = /^(\d)[.,](\d+)e\+?0?(\d+)$/i;
const WHOLE_NUMBER = /^'?(\d+X?)(?:[.,]0{1,2})?$/i;
const GROUPED_NUMBER = /^\d{1,3}(?:[,.'’\s]\d{3}){2,4}$/;
const AMONG_WORDS = /(?<![\w-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\w-])/gi;

/** The ISBN in a cell, with what a spreadsheet did to it undone where that is certain. */
export function readIsbnCell(typed: string): IsbnCell {
  const cell = asciiDigits(typed);
  const [, first, fraction = '', exponent] = SCIENTIFIC.exec(cell) ?? [];
  if (first && fraction.length !== Number(exponent)) return { problem: 'rounded' };

  const ungrouped = GROUPED_NUMBER.test(cell) ? cell.replace(/\D/g, '') : cell;
  const digits = first ? first + fraction : WHOLE_NUMBER.exec(ungrouped)?.[1];
  // One rounded number in ten has a check digit that agrees.
  if (digits?.length === 13 && digits.endsWith('000000')) return { problem: 'rounded' };

  const lostZeros = digits !== undefined && digits.length >= 7 && digits.length < 10;
  const reading = readScannedIsbn(
    lostZeros ? digits.padStart(10, '0') : (digits ?? cell.slice(0, 200)),
  );
  if (reading.ok) return { isbn: reading.isbn };

  for (const [candidate] of cell.matchAll(AMONG_WORDS)) {
    const among = readIsbn(candidate);
    if (among.ok) return { isbn: among.isbn };
  }
  return { problem: lostZeros ? 'shape' : reading.problem };
}
