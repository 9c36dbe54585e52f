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
      .replace(/c(?=[eiy])|z/g, 's')
      .replace(/c(?!h)|q/g, 'k')
      .replace(/^[aeiou]/, 'a')
      .replace(/(?<=.)[aeiouyw]/g, '')
      .replace(/(.)\1+/g, '$1'),
  20_000,
);

/** Each word that one slip in its first `letters` would have turned into this one. */
export function slipsAtStart(word: string, letters: number): string[] {
  const all = [...word];
  const words = new Set([word.replace(/^f/, 'ph'), word.replace(/^ph/, 'f')]);
  for (let at = 0; at < letters; at++) {
    const before = all.slice(0, at).join('');
    const [here = '', next = '', ...rest] = all.slice(at);
    const after = rest.join('');
    words.add(before + next + after).add(before + next + here + after);
    for (const letter of alphabetOf(here)) {
      words.add(before + letter + next + after).add(before + letter + here + next + after);
    }
  }
  return [...words];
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
