// Searches for a known book, made from the catalogue itself.
import type { BookDetails } from '../../src/catalogue/fields/book-fields.js';
import { seededRandom } from '../catalogue.js';
import { type Dice, diceOf, misspell, mistype, otherNumber } from './typing.js';

export type Known = BookDetails & { id: number };

export interface Sought {
  kind: string;
  text: string;
  book: Known;
}

/** Gives nothing for a book that allows no such search. */
type Maker = (words: string[], book: Known, dice: Dice) => string[] | undefined;

const BEFORE = ['the', 'book', 'the book', 'a book called', 'read', 'find', 'do you have', 'new'];
const AFTER = [
  'book',
  'novel',
  'series',
  'paperback',
  'hardback',
  'movie',
  'story',
  'please',
  'for kids',
  'large print',
  'english',
];
const BETWEEN = ['the', 'of', 'and', 'a', 'in'];

const MAKERS: Record<string, Maker> = {
  'as it is': (words) => words,
  'a slip': (words, _, dice) => changeOne(words, 3, dice, mistype),
  'two slips': (words, _, dice) => {
    const once = words.join('').length >= 10 && changeOne(words, 3, dice, mistype);
    return once ? changeOne(once, 3, dice, mistype) : undefined;
  },
  'spelt by ear': (words, _, dice) => changeOne(words, 4, dice, misspell),
  'joined words': (words, _, { pick }) => {
    const at = pick([...words.keys()].slice(1));
    return at ? words.toSpliced(at - 1, 2, words[at - 1]! + words[at]!) : undefined;
  },
  'a split word': (words, _, dice) =>
    changeOne(words, 7, dice, (word) => {
      const at = dice.pick([...word].map((_, i) => i).slice(3, -2));
      return `${word.slice(0, at)} ${word.slice(at)}`;
    }),
  'a plural': (words, _, dice) => changeOne(words, 4, dice, otherNumber),
  'words that do not belong': (words, _, { pick, chance }) => {
    if (words.length > 1 && chance(0.2))
      return words.toSpliced(pick([...words.keys()].slice(1)), 0, pick(BETWEEN));
    return chance(0.5) ? [pick(BEFORE), ...words] : [...words, pick(AFTER)];
  },
  'with author': (words, { authors }, dice) => {
    const name = wordsOf(authors[0] ?? '');
    const given = dice.chance(0.6) ? name.slice(-1) : name;
    const typed = dice.chance(0.25) ? changeOne(given, 4, dice, mistype) : given;
    if (!typed?.length) return undefined;
    return dice.pick([
      [...words, 'by', ...typed],
      [...words, ...typed],
      [...typed, ...words],
    ]);
  },
  'with year': (words, { year }, { chance, pick }) => {
    if (year === null || year < 1000) return undefined;
    // The year is not always remembered right.
    return [...words, String(year + (chance(0.15) ? pick([-1, 1]) : 0))];
  },
  'with series number': (_, { series, seriesNumber }, { pick }) => {
    if (!series || !/^\d+$/.test(seriesNumber ?? '')) return undefined;
    return [...wordsOf(series), pick(['', '', 'book ', '#', 'vol ']) + seriesNumber];
  },
};

export const KINDS = Object.keys(MAKERS);

export function makeSearches(books: Known[], perKind: number, seed: number): Sought[] {
  const dice = diceOf(seededRandom(seed));
  const searches: Sought[] = [];
  for (const [kind, make] of Object.entries(MAKERS)) {
    for (let made = 0, tries = 0; made < perKind && tries < 100 * perKind; tries++) {
      const book = dice.pick(books);
      const words = remembered(book.title, dice);
      const text = words.length > 0 && make(words, book, dice)?.join(' ');
      if (!text || (kind !== KINDS[0] && text === words.join(' '))) continue;
      searches.push({ kind, text, book });
      made++;
    }
  }
  return searches;
}

/** The title up to its colon or bracket, six words at most, and often without its article. */
function remembered(title: string, { chance }: Dice): string[] {
  const words = wordsOf(title.replace(/(?<=.)[:(].*/, ''));
  const hasArticle = words.length > 1 && /^(the|an?)$/.test(words[0]!);
  return words.slice(hasArticle && chance(0.5) ? 1 : 0).slice(0, 6);
}

/** In lower case, without punctuation. */
function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/['’.]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

function changeOne(
  words: string[],
  shortest: number,
  dice: Dice,
  change: (word: string, dice: Dice) => string,
) {
  const at = dice.pick(
    [...words.keys()].filter((i) => words[i]!.length >= shortest && !/\d/.test(words[i]!)),
  );
  return at === undefined ? undefined : words.with(at, change(words[at]!, dice));
}
