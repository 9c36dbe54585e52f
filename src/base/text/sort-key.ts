import { firstCharacters } from './clean.js';
import { fold } from './fold.js';

export const SORT_KEY_LENGTH = 120;
const PLAIN_WORDS = /^[a-zA-Z]+(?: [a-zA-Z]+)*$/;

/** A key whose plain byte order is shelf order: "Book 2" before "Book 10", "É" with "E". */
export function sortKey(text: string): string {
  if (text.length <= SORT_KEY_LENGTH && PLAIN_WORDS.test(text)) return text.toLowerCase();
  const words = fold(text)
    .replace(/['’ʼ]/g, '')
    // The comma of "1,000".
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .replace(/\d+/g, byMagnitude)
    .trim();
  return firstCharacters(words, SORT_KEY_LENGTH).trimEnd();
}

/** Puts the number of digits first, so that a longer number sorts later. */
function byMagnitude(digits: string): string {
  const number = digits.replace(/^0+(?=\d)/, '');
  return String(Math.min(number.length, 99)).padStart(2, '0') + number;
}
