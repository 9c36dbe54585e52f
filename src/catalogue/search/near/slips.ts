import { memoize } from '../../../base/memoize.js';

/** Whether so many letters added, dropped, changed or swapped can turn one word into the other. */
export function isWithin(slips: number, a: string, b: string, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  for (; i < a.length && a.charCodeAt(i) === b.charCodeAt(j); i++) j++;
  if (i === a.length || j === b.length) return true;
  if (slips === 0) return false;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return (
    isWithin(slips - 1, a, b, i + 1, j + 1) ||
    isWithin(slips - 1, a, b, i + 1, j) ||
    isWithin(slips - 1, a, b, i, j + 1) ||
    (isSwap && isWithin(slips - 1, a, b, i + 2, j + 2))
  );
}

/** A rough key of how a word sounds in English: "grate" and "great", "nite" and "night". */
export const soundOf = memoize(
  (word: string): string =>
    word
      .replace(/^[kw](?=[nr])|(?<=.)gh/g, '')
      .replaceAll('ph', 'f')
      .replace(/[st]i(?=on)/g, 'sh')
      .replace(/c(?=[eiy])|z/g, 's')
      .replace(/c(?!h)|q/g, 'k')
      .replace(/^[aeiou]/, 'a')
      .replace(/(?<=.)[aeiouyw]/g, '')
      .replace(/(.)\1+/g, '$1'),
  20_000,
);

/** The word with one of its first `letters` taken out, doubled, or swapped with the next. */
export function rearranged(word: string, letters: number): string[] {
  const sounds = [word.replace(/^f/, 'ph'), word.replace(/^ph/, 'f')];
  return sounds.concat(
    changedAtStart(word, letters, (here, next) => [next, here + here + next, next + here]),
  );
}

/** The word with any other letter in place of one of its first `letters`, or before it. */
export function relettered(word: string, letters: number): string[] {
  return changedAtStart(word, letters, (here, next) =>
    [...alphabetOf(here)].flatMap((letter) => [letter + next, letter + here + next]),
  );
}

function changedAtStart(
  word: string,
  letters: number,
  change: (here: string, next: string) => string[],
): string[] {
  const all = [...word];
  return all.slice(0, letters).flatMap((here, at) => {
    const [before, after] = [all.slice(0, at).join(''), all.slice(at + 2).join('')];
    return change(here, all[at + 1] ?? '').map((middle) => before + middle + after);
  });
}

const ALPHABETS: [RegExp, string][] = [
  [/\p{sc=Cyrillic}/u, 'абвгдежзиклмнопрстуфхцчшщъыьэюяіє'],
  [/\p{sc=Greek}/u, 'αβγδεζηθικλμνξοπρστυφχψω'],
  [/\p{sc=Arabic}/u, 'ابتثجحخدذرزسشصضطظعغفقكلمنهويپچژکگی'],
  [/\p{sc=Hebrew}/u, 'אבגדהוזחטיכלמנסעפצקרשת'],
];

function alphabetOf(letter: string): string {
  return ALPHABETS.find(([script]) => script.test(letter))?.[1] ?? 'abcdefghijklmnopqrstuvwxyz';
}
