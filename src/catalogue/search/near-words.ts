import { editDistance } from './edit-distance.js';
import type { Scope, TermStore } from './term-store.js';
import { splitWords } from './words.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const MOST_WORDS = 12;

export interface Correction {
  typed: string;
  term: string;
  distance: number;
}

/** The catalogue's words near a typed one: the nearest first, and then the commonest. */
export async function nearWords(
  terms: TermStore,
  scope: Scope,
  typed: string,
): Promise<Correction[]> {
  const letters = [...splitWords(typed).join('')];
  if (letters.length < 3) return [];
  const word = letters.join('');
  const cuts = letters
    .slice(3, -2)
    .map((_, i) => [letters.slice(0, i + 3).join(''), letters.slice(i + 3).join('')]);
  const near = [
    ...(await terms.termsAmong([...typosAtStart(letters), ...cuts.flat()], scope)),
    ...(await terms.termsBeginning(letters.slice(0, 3).join(''), scope)),
  ];
  const sizes = new Map(near.map(({ term, size }) => [term, size]));
  const allowed = letters.length < 6 ? 1 : 2;
  const words = [...sizes]
    .filter(([term]) => term !== word && Math.abs(term.length - word.length) <= allowed)
    .map(([term, size]) => ({ typed, term, size, distance: editDistance(word, term) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance || b.size - a.size || (a.term < b.term ? -1 : 1));
  const pairs = cuts
    .filter((halves) => halves.every((half) => sizes.has(half)))
    .map((halves) => ({ typed, term: halves.join(' '), distance: 1.5 }));
  return [...words.slice(0, MOST_WORDS), ...pairs];
}

/** Each word that one typo in its first three letters would have turned into these. */
function typosAtStart(letters: string[]): string[] {
  const words = [];
  for (let at = 0; at < 3; at++) {
    const before = letters.slice(0, at).join('');
    const [here = '', next = '', ...rest] = letters.slice(at);
    const after = rest.join('');
    words.push(before + next + after, before + next + here + after);
    for (const letter of alphabetOf(here)) {
      words.push(before + letter + next + after, before + letter + here + next + after);
    }
  }
  return words;
}

function alphabetOf(letter: string): string {
  if (/\p{sc=Cyrillic}/u.test(letter)) return 'абвгдежзиклмнопрстуфхцчшщъыьэюяіє';
  return /\p{sc=Greek}/u.test(letter) ? 'αβγδεζηθικλμνξοπρστυφχψω' : ALPHABET;
}
