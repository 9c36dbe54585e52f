import { createHash } from 'node:crypto';
import { firstCharacters } from '../../base/text/clean.js';
import { withoutIsolates } from '../../base/text/direction.js';
import { sortKey } from '../../base/text/sort-key.js';

/** Names that differ only by case, width or Unicode form have one key. Accents do count. */
export function screenNameKey(name: string): string {
  // A name that is copied from a message may bring that message's bidi isolates with it.
  // Persian's non-joiner may not show, and is often left out, so it must not tell names apart.
  const bare = withoutIsolates(name).replaceAll('\u200c', '');
  // Going through upper case folds what lower case alone does not: ß and ss, ς and σ.
  return bare.normalize('NFKC').trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');
}

export function emailKey(email: string | null): string {
  return email?.normalize('NFC').trim().toLowerCase() ?? '';
}

/** Sorts "Year 2" before "Year 10". The digest keeps "5+" and "5-" apart, which sort alike. */
export function groupKey(group: string | null): string {
  if (!group) return '';
  const digest = createHash('sha256').update(screenNameKey(group)).digest('hex');
  return `${firstCharacters(sortKey(group), 100)} #${digest.slice(0, 16)}`;
}
