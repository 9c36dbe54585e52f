import { firstCharacters } from './clean.js';
import { SORT_KEY_LENGTH, sortKey } from './sort-key.js';

/** The decimals of a Dewey or UDC class, which may have a slash or a prime between them. */
const DEWEY_DECIMALS = /(?<=(?<![\d.])\d{3})[.,/']+(\d[\d/']*)/;
/** The Library of Congress's decimals and cutters: QA76.73.J38 S65. */
const CONGRESS = /^[A-Z]{1,3} ?\d{1,4}(?:\.\d+)? ?\.[A-Z]\d/i;
const CONGRESS_DECIMALS = /(?<=\d)\.(\d+)|(?<=[. ][A-Z])(\d+)/i;

/** A key in shelf order: "F 9" before "F 10", but "813.54" before "813.6". */
export function callNumberKey(callNumber: string): string {
  const decimals = CONGRESS.test(callNumber) ? CONGRESS_DECIMALS : DEWEY_DECIMALS;
  let key = '';
  let rest = callNumber;
  for (let found; (found = decimals.exec(rest));) {
    const digits = (found[1] ?? found[2] ?? '').replace(/\D/g, '');
    key += `${wordsKey(rest.slice(0, found.index))}.${digits} `;
    rest = rest.slice(found.index + found[0].length);
  }
  return firstCharacters(key + wordsKey(rest), SORT_KEY_LENGTH).trimEnd();
}

/** "F10" is "F 10". */
function wordsKey(text: string): string {
  return sortKey(text.replace(/(?<=\p{L})(?=\d)/gu, ' '));
}
