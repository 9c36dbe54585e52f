import { firstCharacters } from '../../../base/text/clean.js';
import { fold } from '../../../base/text/fold.js';
import { screenNameKey } from '../../users/keys.js';

const FAMILY_NAME_FIRST = /^[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul} ]+$/u;
const SUFFIX = /^(?:Jr|Sr|II|III|IV)\.?$/i;

export function joinName(first: string, last: string): string {
  return FAMILY_NAME_FIRST.test(last + first) ? last + first : `${first} ${last}`.trim();
}

/** A register's "Lee, Ann" is Ann Lee. */
export function spokenName(name: string): string {
  const [last = '', first, ...more] = name.split(',').map((part) => part.trim());
  if (first === undefined || more.length > 0 || SUFFIX.test(first)) return name;
  return joinName(first, last);
}

function wordsOf(name: string): string[] {
  const joined = FAMILY_NAME_FIRST.test(name) ? name.replaceAll(' ', '') : name;
  return joined.replace(/['’ʼ]/g, '').match(/[\p{L}\p{N}\p{M}]+/gu) ?? [joined];
}

/** The same whatever the order, case or accents of the words. */
export function personNameKey(name: string): string {
  return wordsOf(fold(name)).sort().join(' ');
}

/** "Ann Lee" may be "Ann Marie Lee", but she is not her brother "Tom Lee". */
export function namesAgree(one: string | null, other: string | null): boolean {
  if (!one || !other) return true;
  const [some, others] = [wordsOf(fold(one)), wordsOf(fold(other))];
  return some.every((word) => others.includes(word)) || others.every((word) => some.includes(word));
}

/** Gives out `ann.lee`, then `ann.lee2`, and so on, passing over the names that are taken. */
export function screenNameMaker(taken: string[]): (fullName: string) => string {
  const keys = new Set(taken.map(screenNameKey));
  const lastNumbers = new Map<string, number>();

  return (fullName) => {
    // Only Latin letters lose their accents: without its mark, "й" is another letter.
    const plain = fullName
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\p{sc=Latin}\p{M}*/gu, fold);
    const visible = plain.replace(/\p{Default_Ignorable_Code_Point}/gu, '');
    const stem = firstCharacters(
      wordsOf(visible)
        .join('.')
        .replace(/[^\p{L}\p{N}\p{M}.]/gu, ''),
      40,
    );

    let number = lastNumbers.get(stem) ?? 1;
    let name = stem;
    while (!name || keys.has(screenNameKey(name))) {
      number += 1;
      name = `${stem}${number}`;
    }
    lastNumbers.set(stem, number);
    keys.add(screenNameKey(name));
    return name;
  };
}
