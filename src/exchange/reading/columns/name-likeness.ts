import { fold } from '../../../base/text/fold.js';
import { EAST_ASIAN_NAME, GIVEN_NAMES, PARTICLES } from '../words/people.js';
import { PUBLISHER_WORDS, TITLE_WORDS } from '../words/things.js';

const REMARKS =
  /[(（[【][^)）\]】]*[)）\]】]|,? ?\d{4}-(?:\d{4})?|,? et al\.?$| ?(?:[编編]?著|主编|지음|글)$/g;
const BETWEEN_NAMES = /[;；|/、，\n]| (?:&|and|und|et) /;
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const TRANSCRIBED = /^[\p{L}ー.]{1,9}(?:[·・•＝][\p{L}ー.]{1,9})+$/u;
const INITIAL = /^\p{L}\.$/u;

/** How much a cell looks like a person's name, or a list that begins with one: from 0 to 1. */
export function nameLikeness(cell: string): number {
  const first = cell.replace(REMARKS, '').split(BETWEEN_NAMES)[0]?.trim() ?? '';
  if (EAST_ASIAN.test(first)) {
    return Number(EAST_ASIAN_NAME.test(first.split(',')[0] ?? '') || TRANSCRIBED.test(first));
  }
  const pieces = first.split(',');
  const name = pieces[0]?.trim().includes(' ') ? pieces[0] : pieces.slice(0, 2).join(' ');
  const words = name.match(/[^\s.]+\.?/g) ?? [];
  if (words.length === 0 || words.length > 5 || /[\d:?!]/.test(name)) return 0;

  const hasCapitals = /\p{Lu}/u.test(name);
  let isKnown = false;
  for (const [i, word] of words.entries()) {
    const key = fold(word).replace(/\.$/, '');
    if (INITIAL.test(word) || GIVEN_NAMES.has(key.split('-')[0] ?? '')) isKnown = true;
    else if (i > 0 && PARTICLES.has(key)) continue;
    else if (TITLE_WORDS.has(key) || PUBLISHER_WORDS.has(key)) return 0;
    else if (hasCapitals && /^\p{Ll}+\.?$/u.test(word) && !PARTICLES.has(key)) return 0;
  }
  if (words.length === 1) return isKnown ? 0.45 : 0.3;
  if (isKnown) return 1;
  if (pieces.length > 1) return 0.9;
  if (words.length > 3 || PARTICLES.has(fold(words[0] ?? ''))) return 0.2;
  return hasCapitals ? 0.6 : 0.4;
}
