import { cleanLine } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { OwnFieldDetails } from '../own-fields/field.js';
import { booksIn } from '../own-fields/impact.js';
import { readNumber } from '../own-fields/values.js';

const MOST_CHOICES = 30;
const LONGEST_CHOICE = 60;
/** A code such as 0042, or a telephone number. */
const ONLY_LOOKS_LIKE_A_NUMBER = /^(?:0\d|\+)/;

/** The narrowest type that loses nothing. `counts` has the number of books with each text. */
export function guessType(counts: Map<string, number>): Pick<OwnFieldDetails, 'type' | 'choices'> {
  const texts = [...counts].sort(([, m], [, n]) => n - m).map(([text]) => cleanLine(text));
  const numbers = texts.map((text) => !ONLY_LOOKS_LIKE_A_NUMBER.test(text) && readNumber(text));
  // Where there are both 3.1 and 3.10, they are levels or versions.
  const areNumbers = numbers.every(Boolean) && new Set(numbers).size === numbers.length;
  if (texts.length > 0 && areNumbers) return { type: 'number', choices: [] };

  // Of two spellings, the commoner one stays.
  const choices = [...new Map(texts.toReversed().map((text) => [fold(text), text])).values()];
  const areFew = choices.length <= MOST_CHOICES && booksIn(counts) >= 2 * choices.length;
  if (choices.length < 2 || !areFew || choices.some(({ length }) => length > LONGEST_CHOICE)) {
    return { type: 'text', choices: [] };
  }
  const order = (text: string) => `${sortKey(text)} ${text}`;
  return { type: 'choice', choices: choices.sort((a, b) => (order(a) < order(b) ? -1 : 1)) };
}
