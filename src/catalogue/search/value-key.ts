import { createHash } from 'node:crypto';
import { firstCharacters } from '../../base/text/clean.js';
import { filingName } from '../../base/text/names.js';
import { SORT_KEY_LENGTH, sortKey } from '../../base/text/sort-key.js';
import type { FacetKind, NameKind } from './fields.js';
import { splitSymbols } from './words.js';

/**
 * Spellings with the same key are one author, tag or series, and keys are in browsing order.
 * A key is one term of the index, so it has no spaces, and begins with =, as no word does.
 */
export function valueKey(kind: FacetKind, value: string): string {
  if (kind === 'year') return `=${value}`;
  // A filter for English also finds British English.
  if (kind === 'language') return keyFrom(mainLanguage(value));
  return keyFrom(usualFiling(kind, value));
}

/** The words by which a value is filed, unless it is given others. */
export function usualFiling(kind: FacetKind, value: string): string {
  if (kind === 'author') return filingName(value);
  return kind === 'series' ? value.replace(/^(the|an?) (?=.)/i, '') : value;
}

/** Where its list has the name with this usual key. Two names may have one filing form. */
export function refiledKey(usualKey: string, filing: string): string {
  return `${keyFrom(filing)}!${createHash('sha256').update(usualKey).digest('hex').slice(0, 6)}`;
}

export function mainLanguage(tag: string): string {
  return tag.replace(/-.*/, '');
}

/** Where a text would stand among the keys. */
export function keyFrom(text: string): string {
  // "C", "C++" and "C#" are three tags, and so are "A", "A+" and "9+".
  const spelt = /[+#]/.test(text) ? text.replace(/(?<=\S)[+#]/g, signInWords) : text;
  const key = sortKey(spelt) || firstCharacters(splitSymbols(text).join(''), SORT_KEY_LENGTH);
  const isCut = key.length >= SORT_KEY_LENGTH - 1;
  const ending = isCut ? createHash('sha256').update(text).digest('hex').slice(0, 12) : '';
  return `=${key.replaceAll(' ', '-')}${ending}`;
}

function signInWords(sign: string): string {
  return sign === '+' ? ' plus ' : ' sharp ';
}

export const isSameName = (kind: NameKind, one: string, other: string): boolean =>
  valueKey(kind, one) === valueKey(kind, other);
