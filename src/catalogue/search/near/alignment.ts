// Pairs the typed words with a book's own, each at most once.
import { FACET } from '../fields.js';
import { isUnspaced } from '../words.js';
import { isNaming, LIKENESS, likeness, worthOf } from './likeness.js';
import { isWithin } from './slips.js';
import type { Word } from './typed.js';

/** One value of a book, such as its title. Other spellings follow its `length` words. */
export interface Value {
  field: string;
  terms: string[];
  length: number;
  /** The index counts a box set's title as a long one. */
  isLong?: boolean;
}

/** Typed words from `word` on, which stand for a value's terms from `at` on. */
export interface Pair {
  word: number;
  words: number;
  value: Value;
  at: number;
  terms: number;
  likeness: number;
}

/** Those of an entry's values that are in these fields, and its year. */
export function valuesOf(entry: string, fields: string): Value[] {
  const values = [];
  for (const line of entry.split('\n')) {
    const field = line.charAt(0);
    if (field === FACET.year) values.push({ field, terms: [line.slice(4, -1)], length: 1 });
    if (!fields.includes(field)) continue;
    const [own = '', ...spellings] = line.slice(3, -1).split(' \t ');
    const terms = own.split(' ');
    values.push({
      field,
      length: terms.length,
      terms: terms.concat(spellings),
      isLong: line[1] === 'f',
    });
  }
  return values;
}

/** Gives the pairs in the order of the typed words. */
export function align(words: Word[], values: Value[], others: Pair[]): Pair[] {
  const options = [...others];
  for (const value of values) {
    for (const [i, word] of words.entries()) {
      if (word.fields.includes(value.field)) addOptions(options, words, i, value);
      else if (value.field === FACET.year && String(word.number) === value.terms[0]) {
        options.push({ word: i, words: 1, value, at: 0, terms: 1, likeness: LIKENESS.same });
      }
    }
  }
  const worth = (pair: Pair) =>
    pair.likeness * worthOf(pair.value.field) +
    (pair.words - 1) / 10 +
    (options.some((other) => follows(pair, other) || follows(other, pair)) ? 0.2 : 0);

  const pairs: Pair[] = [];
  const ranked = options.map((pair) => ({ pair, worth: worth(pair) }));
  for (const { pair } of ranked.sort((a, b) => b.worth - a.worth)) {
    if (!pairs.some((taken) => overlap(pair, taken))) pairs.push(pair);
  }
  return withGapsFilled(pairs.sort((a, b) => a.word - b.word));
}

/** Whether one pair comes right after another, both as typed and in the book. */
export function follows(pair: Pair, before: Pair, gap = 0): boolean {
  return (
    pair.value === before.value &&
    pair.word === before.word + before.words + gap &&
    pair.at === before.at + before.terms + gap
  );
}

function overlap(a: Pair, b: Pair): boolean {
  if (a.word < b.word + b.words && b.word < a.word + a.words) return true;
  return a.value === b.value && a.at < b.at + b.terms && b.at < a.at + a.terms;
}

/** Enough for any title; a long note could repeat a word a thousand times. */
const MOST_OPTIONS = 200;

function addOptions(options: Pair[], words: Word[], i: number, value: Value): void {
  const [word, next] = [words[i] as Word, words[i + 1]];
  const isName = isNaming(value);
  const joined = next && !isUnspaced(word.term) ? word.term + next.term : '';
  for (let at = 0; at < value.terms.length && options.length < MOST_OPTIONS; at++) {
    const term = value.terms[at] as string;
    const like =
      isName || term === word.term || word.forms.includes(term) ? likeness(word, term) : 0;
    if (like > 0) options.push({ word: i, words: 1, value, at, terms: 1, likeness: like });
    if (!isName || like === LIKENESS.same) continue;

    if (term === joined)
      options.push({ word: i, words: 2, value, at, terms: 1, likeness: LIKENESS.joined });
    let run = term;
    for (let end = at + 1; end < value.length && word.term.startsWith(run); end++) {
      run += value.terms[end];
      const isSlip = run.length > 6 && run.length > term.length + 2 && isWithin(1, run, word.term);
      if (run !== word.term && !isSlip) continue;
      const sure = run === word.term ? LIKENESS.joined : LIKENESS.sound;
      options.push({ word: i, words: 1, value, at, terms: end - at + 1, likeness: sure });
    }
  }
}

/** A wrong word between two right ones stands for the book's: "catcher on the rye". */
function withGapsFilled(pairs: Pair[]): Pair[] {
  return pairs.flatMap((pair, i) => {
    const before = pairs[i - 1];
    if (!before || !follows(pair, before, 1)) return pair;
    const gap = { ...pair, word: pair.word - 1, at: pair.at - 1, words: 1, terms: 1 };
    return [{ ...gap, likeness: LIKENESS.faint }, pair];
  });
}
